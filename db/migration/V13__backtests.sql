alter table run
  -- The mean over a run's dates.
  alter baseline_overload type float8,
  -- The backtest's figures, which lists show. The whole backtest is too long for this row.
  add unseen_report_json text,
  -- The settings that took effect, where they depend on the dates that were selected.
  add effective_settings_json text;

create table run_backtest (
  run_id bigint primary key references run on delete cascade,
  json text not null
);
