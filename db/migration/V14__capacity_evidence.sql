-- The counters from which an import derived a real cell's capacity. They belong to the import, not
-- to a revision, and are only ever read whole, as the JSON that the API gives.
create table capacity_evidence (
  scenario_id bigint not null references scenario on delete cascade,
  cell text not null,
  evidence text not null,
  primary key (scenario_id, cell)
);
