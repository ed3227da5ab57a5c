-- Teams take turns in the queue. Entries that one transaction added share their queued_at.
alter table scheduled_tasks
  add team_id bigint,
  add queued_at timestamptz not null default now();

update scheduled_tasks
set team_id = run.team_id,
  queued_at = coalesce(
    (select min(study.created_at) from study join study_point on study_id = study.id
     where run_id = run.id),
    run.created_at)
from run where task_instance = run.id::text;

-- What is left belongs to runs that were deleted.
delete from scheduled_tasks where team_id is null;
alter table scheduled_tasks alter team_id set not null;

-- When a worker last began something for a team. It has no foreign key, so as to wait for no lock.
create table team_turn (
  team_id bigint primary key,
  taken_at timestamptz not null
);
