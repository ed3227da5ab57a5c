package offpeak.intake.records;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.model.BadInputException;
import offpeak.model.Checks;
import offpeak.model.Day;
import offpeak.model.Limits;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The options of both imports of records.
 *
 * @param name the scenario's name; the file's by default
 * @param timezone UTC by default
 * @param day the one day to import
 * @param shift how many slots a request may move
 */
public record RecordOptions(
    @Nullable String name,
    @Nullable ZoneId timezone,
    @Nullable LocalDate day,
    int slotMinutes,
    int shift,
    @Nullable Integer zones,
    ColumnChoices columns,
    ReadOptions reading,
    @Nullable CellFile cells,
    DateOptions dates,
    Terms terms) {

  public static final int DEFAULT_SLOT_MINUTES = 60;
  public static final int DEFAULT_SHIFT = 1;
  public static final RecordOptions DEFAULT =
      new RecordOptions(
          null,
          null,
          null,
          DEFAULT_SLOT_MINUTES,
          DEFAULT_SHIFT,
          null,
          ColumnChoices.NONE,
          ReadOptions.DETECT,
          null);

  /** A cell list, with the sheet and the columns that the user named for it. */
  public record CellFile(ImportFile file, @Nullable String sheet, ColumnChoices columns) {}

  public RecordOptions {
    if (slotMinutes < Day.MINUTES / Limits.SLOTS || Day.MINUTES % slotMinutes != 0) {
      throw new BadInputException(
          "--slot-minutes must be at least 5 and divide a day of 1440, but is " + slotMinutes);
    }
    requireWithin(shift, 0, Limits.SLOTS, "--shift");
    if (zones != null) {
      requireWithin(zones, 1, Limits.CELLS, "--zones");
    }
    if (day != null && !dates.equals(DateOptions.ONE_DAY)) {
      throw new BadInputException(
          "--day names one day, so it goes with neither --dates nor --weekdays");
    }
  }

  /** Options for a scenario of one day, whose price and response are guessed. */
  public RecordOptions(
      @Nullable String name,
      @Nullable ZoneId timezone,
      @Nullable LocalDate day,
      int slotMinutes,
      int shift,
      @Nullable Integer zones,
      ColumnChoices columns,
      ReadOptions reading,
      @Nullable CellFile cells) {
    this(
        name,
        timezone,
        day,
        slotMinutes,
        shift,
        zones,
        columns,
        reading,
        cells,
        DateOptions.ONE_DAY,
        Terms.DEFAULT);
  }

  public static void requireWithin(int value, int least, int most, String option) {
    Checks.within(value, least, most, option);
  }

  /** A day as users give it. */
  public static LocalDate parseDay(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new BadInputException(
          "--day must be a date such as 2027-03-28, but is " + Words.quoted(text), e);
    }
  }

  /** The slots and the time zone of the scenario. */
  public Day slots() {
    return new Day(
        Day.MINUTES / slotMinutes, slotMinutes, Objects.requireNonNullElse(timezone, Day.UTC));
  }

  public Reach reach() {
    return new Reach(Day.MINUTES / slotMinutes, shift, terms);
  }

  public String nameFor(ImportFile file) {
    return name != null
        ? name
        : file.stem().substring(0, Math.min(Scenario.NAME_LENGTH, file.stem().length()));
  }

  RecordOptions withReading(ReadOptions other) {
    return new RecordOptions(
        name, timezone, day, slotMinutes, shift, zones, columns, other, cells, dates, terms);
  }

  public RecordOptions withDates(DateOptions other) {
    return new RecordOptions(
        name, timezone, day, slotMinutes, shift, zones, columns, reading, cells, other, terms);
  }

  public RecordOptions withTerms(Terms other) {
    return new RecordOptions(
        name, timezone, day, slotMinutes, shift, zones, columns, reading, cells, dates, other);
  }
}
