-- Parameters are a JSON object with the keys of a scenario file, so that a new one needs no column.
alter table revision add parameters text;
update revision set parameters = json_build_object(
  'preference_noise', preference_noise,
  'sensitivity_spread', sensitivity_spread,
  'participation', participation);

-- A stress test's own behaviour. Its schedule may have been published, and stays as it is.
alter table run add behaviour_json text;
alter table run disable trigger stays_as_published;
update run set behaviour_json = json_build_object(
  'preference_noise', preference_noise,
  'sensitivity_spread', sensitivity_spread,
  'participation', participation)
where participation is not null;
alter table run enable trigger stays_as_published;

alter table revision
  alter parameters set not null,
  drop preference_noise, drop sensitivity_spread, drop participation;
alter table run drop preference_noise, drop sensitivity_spread, drop participation;
