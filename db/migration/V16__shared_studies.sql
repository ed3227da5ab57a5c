-- A study can be starred, commented on and shared, as a run can.
alter table star
  add study_id bigint references study on delete cascade,
  drop constraint star_check,
  add check (num_nonnulls(run_id, comparison_id, study_id) = 1),
  add unique (study_id, account_id);

alter table comment
  add study_id bigint references study on delete cascade,
  drop constraint comment_check,
  add check (num_nonnulls(run_id, comparison_id, study_id) = 1);
create index on comment (study_id);

alter table shared_link
  add study_id bigint references study on delete cascade,
  drop constraint shared_link_check,
  add check (num_nonnulls(run_id, comparison_id, study_id) = 1);
create index on shared_link (study_id);

-- The runs that each living link opens, and the study if it leads to one.
create or replace view linked_run as
  select link.secret_hash,
    unnest(coalesce(comparison.runs, array[coalesce(link.run_id, point.run_id)])) as run_id,
    link.study_id
  from shared_link link
    left join comparison on comparison.id = link.comparison_id
    left join study_point point on point.study_id = link.study_id
  where link.expires_at is null or link.expires_at > now();
