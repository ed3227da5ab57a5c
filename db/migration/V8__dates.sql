-- A revision's recorded dates; none in a scenario of one day. Origins is a JSON object.
alter table revision
  add dates date[] not null default '{}',
  add origins text not null default '{}';

-- A row without a date holds on all dates, or on the one day.
alter table customer add date date;
alter table background drop constraint background_pkey, add date date;
alter table baseline drop constraint baseline_pkey, add date date;
create index on background (revision_id);
create index on baseline (revision_id);

alter table cell rename estimated to capacity_origin;
alter table cell
  alter capacity_origin type text using case when capacity_origin then 'guessed' else 'given' end,
  -- A zone's real cells, one id to a line.
  add members text not null default '';
