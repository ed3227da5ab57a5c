package offpeak.intake.options;

import java.util.List;
import java.util.stream.Stream;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.RecordOptions;
import offpeak.model.Keyword;

/** The options of the imports. Flags, the API's parts and its description all follow this list. */
public enum ImportOption implements Keyword {
  POOL_DAYS(Scope.USAGE, "", "Make each day of each customer a customer."),
  SCALE(Scope.USAGE, "N", "The people that each customer of a sample stands for. Default: 1."),
  SAMPLE(
      Scope.USAGE,
      "PERCENT",
      "Keep only some subscribers: with 10%, a tenth, who each count as ten."),
  PRICED(
      Scope.USAGE,
      "APP",
      "The applications that can get discounts; others are background. Default: all."),
  SHIFTABLE(
      Scope.COUNTERS,
      "SHARE",
      "The share of users who can move, such as 0.3 or 30%. Default: 0.2."),
  UTILISATION_LIMIT(
      Scope.COUNTERS,
      "SHARE",
      "The utilisation at which a cell is full, which gives its capacity. Default: 70%."),
  REPEATS(
      Scope.COUNTERS,
      "add|mean",
      "For rows that differ but have the same cell and time. Default: add."),
  TIMEZONE(Scope.RECORDS, "ZONE", "The network's time zone, such as Europe/Paris. Default: UTC."),
  DAY(Scope.RECORDS, "YYYY-MM-DD", "Import only this day."),
  DATES(
      Scope.RECORDS,
      "DATES",
      "Keep these dates apart, so that a schedule can be tested on days it has not seen: all, FROM..TO or D,D,..."),
  WEEKDAYS(Scope.RECORDS, "DAYS", "Take only these days of the week, such as mon-fri or sat,sun."),
  ZONES(Scope.RECORDS, "N", "Group the cells into zones by their coordinates."),
  SHIFT(
      Scope.RECORDS,
      "SLOTS",
      "How far a request may move. Default: " + RecordOptions.DEFAULT_SHIFT + "."),
  LIST_PRICE(
      Scope.RECORDS, "AMOUNT", "What a request costs without a discount. Default: 5, as a guess."),
  DAILY_REVENUE(
      Scope.RECORDS,
      "AMOUNT",
      "What a day's requests that can move bring in. It sets the list price."),
  CURRENCY(Scope.RECORDS, "CODE", "Default: " + Defaults.CURRENCY + "."),
  SHIFT_DISCOUNT(
      Scope.RECORDS,
      "PERCENT",
      "The discount that moves a request by one slot. Default: 20%, as a guess."),
  SHIFT_EXPONENT(
      Scope.RECORDS,
      "X",
      "Moving by k slots takes k^X times that discount: with 0.5, twice as much for four slots. Default: 0."),
  WRAP(Scope.RECORDS, "", "Let requests move past midnight."),
  SLOT_MINUTES(Scope.RECORDS, "N", "Default: " + RecordOptions.DEFAULT_SLOT_MINUTES + "."),
  NAME(Scope.RECORDS, "TEXT", "The scenario's name. Default: the file's."),
  COLUMN(
      Scope.RECORDS,
      "ROLE=NAME",
      "The column for a role: a header, a position from 1, lac+ci to join two, sum/samples to divide two, or nothing for"
          + " none. Roles: customer, time, date, hour, minute, end, duration, cell, application,"
          + " contract, users, utilisation, capacity, threshold, lat, lon."),
  CELLS_COLUMN(Scope.RECORDS, "ROLE=NAME", "The same, only for the cell list."),
  SHEET(
      Scope.RECORDS,
      "NAME",
      "The sheet of a workbook, or the file in a zip. Default: the one that fits."),
  CELLS_SHEET(Scope.RECORDS, "NAME", "The same for the cell list."),
  DATE_ORDER(
      Scope.RECORDS,
      "dmy|mdy|ymd",
      "Settles a date such as 01/02/2024. Default: found from its column."),
  ENCODING(Scope.FILES, "NAME", "Such as windows-1250. Default: found from the file."),
  DECIMAL_MARK(
      Scope.FILES,
      "point|comma",
      "Settles a number such as 1.234. Default: found from its column.");

  /** Who takes an option: one import of records, both of them, or whatever reads a table. */
  public enum Scope {
    USAGE,
    COUNTERS,
    RECORDS,
    FILES
  }

  private final Scope scope;
  private final String valueLabel;
  private final String help;

  ImportOption(Scope scope, String valueLabel, String help) {
    this.scope = scope;
    this.valueLabel = valueLabel;
    this.help = help;
  }

  /** Those that the import of usage records, or of counters, takes. */
  public static List<ImportOption> ofRecords(Scope own) {
    return Stream.of(values())
        .filter(it -> it.scope == own || it.scope == Scope.RECORDS || it.scope == Scope.FILES)
        .toList();
  }

  public String flag() {
    return "--" + id().replace('_', '-');
  }

  /** What stands for its value in the help; empty for a switch, which takes none. */
  public String valueLabel() {
    return valueLabel;
  }

  public String help() {
    return help;
  }

  public boolean repeats() {
    return this == COLUMN || this == CELLS_COLUMN || this == PRICED;
  }
}
