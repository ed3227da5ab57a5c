-- What a run's business case had to simulate. A row with neither trials nor a failure is queued.
create table run_trials (
  run_id bigint primary key references run on delete cascade,
  tries int not null default 0,
  json text,
  failure text
);
