package offpeak.intake.usage;

import java.util.EnumSet;
import java.util.Set;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.Moment;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.RecordTimes;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Row;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Ids;
import offpeak.intake.values.Stamp;
import offpeak.model.BadInputException;

/** Reads rows as usage records. */
final class UsageRows {
  /** An end such as the year 2099 marks an open session, and would fill every day. */
  private static final int LONGEST_DAYS = 31;

  private final Columns columns;
  private final RecordTimes times;
  private final Durations durations;
  private final Set<Role> defaulted = EnumSet.noneOf(Role.class);

  UsageRows(Columns columns, RecordOptions options, Notes notes) {
    columns.require(Role.CUSTOMER);
    columns.require(Role.TIME, Role.DATE, Role.HOUR);
    columns.require(Role.CELL);
    columns.explain(notes, column -> false);
    this.columns = columns;
    this.times = new RecordTimes(columns, options, notes);
    if (options.day() != null && !times.isDated()) {
      throw new BadInputException(
          columns.table().place() + " has no dates, so --day cannot choose one");
    }
    if (!options.dates().equals(DateOptions.ONE_DAY) && !times.isDated()) {
      throw new BadInputException(
          columns.table().place() + " has no dates for --dates or --weekdays to choose from");
    }
    this.durations = new Durations(columns, options.reading(), notes);
  }

  UsageRecord read(Row row) {
    String customer = Ids.read(columns.text(row, Role.CUSTOMER), "the customer");
    String cell = Ids.read(columns.text(row, Role.CELL), "the cell");
    Moment start = times.start(row);
    long end = end(row, start);
    if (end - start.instant() > (long) LONGEST_DAYS * Stamp.DAY) {
      throw new UnreadableRow("the record lasts more than " + LONGEST_DAYS + " days");
    }
    return new UsageRecord(
        customer,
        cell,
        idOr(row, Role.APPLICATION, "the application", Defaults.APPLICATION),
        idOr(row, Role.CONTRACT, "the contract", ""),
        start,
        end);
  }

  private long end(Row row, Moment start) {
    if (!Ids.isMissing(columns.text(row, Role.END))) {
      return times.end(row, start);
    }
    return start.instant()
        + (Ids.isMissing(columns.text(row, Role.DURATION)) ? 0 : durations.millis(row));
  }

  private String idOr(Row row, Role role, String what, String fallback) {
    String text = columns.text(row, role);
    if (Ids.isMissing(text)) {
      defaulted.add(role);
      return fallback;
    }
    return Ids.read(text, what);
  }

  /** Ends the rows. */
  void finish(Notes notes) {
    times.finish(notes);
    if (!times.isDated()) {
      notes.warn(
          "The records have no dates, so all were taken to start on one day. If a column has them,"
              + " use --column date=NAME.");
    }
    explainDefault(Role.APPLICATION, "Records that name no application count as \"data\".", notes);
    explainDefault(
        Role.CONTRACT,
        "Customers whose records name no contract have the contract \"standard\".",
        notes);
  }

  private void explainDefault(Role role, String sentence, Notes notes) {
    if (!columns.has(role)) {
      notes.assumed(sentence);
    } else if (defaulted.contains(role)) {
      notes.warn(sentence);
    }
  }
}
