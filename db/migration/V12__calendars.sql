-- What applies where now follows from the approvals alone: their dates, in their own zones, and
-- their order. The instants in this table went stale whenever a country changed its clocks' rules.
drop table coverage;

alter table publication
  add weekdays text not null default 'mon-sun',
  add except_dates date[] not null default '{}',
  add also_dates date[] not null default '{}',
  -- A pilot covers only these cells, and keeps the controls free of other discounts.
  add treated_cells varchar[] not null default '{}',
  add control_cells varchar[] not null default '{}',
  add proposer_id bigint references account on delete set null,
  -- Counts a team's approvals. Where two schedules meet, the one with the higher number applies.
  add precedence bigint;

update publication set precedence = ranked.place
from (
  select id, row_number() over (partition by team_id order by decided_at, id) as place
  from publication where decision = 'APPROVED') ranked
where ranked.id = publication.id;

alter table publication
  add constraint one_schedule_at_a_time unique (team_id, precedence),
  add check ((decision = 'APPROVED') = (precedence is not null));
create index on publication (team_id, last_date);
create index on publication (proposer_id);

drop trigger stays_as_approved on publication;
create trigger stays_as_approved
  before update of run_id, name, note, first_date, last_date, decision, weekdays, except_dates,
    also_dates, treated_cells, control_cells, precedence on publication
  for each row when (old.decision = 'APPROVED')
  execute function refuse_change('A published schedule cannot be changed. Withdraw or replace it.');

alter table team add second_approver boolean not null default false;

-- What people call the groups of a run's schedule, by their labels A, B, ...
create table group_name (
  run_id bigint not null references run on delete cascade,
  label text not null,
  name text not null,
  primary key (run_id, label)
);
