package offpeak.intake.options;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.counters.LoadOptions;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Shares;
import offpeak.intake.records.Terms;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.usage.UsageOptions;
import offpeak.model.BadInputException;
import offpeak.model.Day;
import offpeak.model.TypedNumber;
import org.jspecify.annotations.Nullable;

/**
 * The options of an import, as they were typed.
 *
 * @param typed none for an option that was left out, and true or false for a switch
 * @param name how a fault calls an option
 */
public record ImportOptions(
    Function<ImportOption, List<String>> typed, Function<ImportOption, String> name) {
  public ReadOptions reading() {
    return ReadOptions.parse(
        text(ImportOption.ENCODING),
        text(ImportOption.SHEET),
        text(ImportOption.DATE_ORDER),
        text(ImportOption.DECIMAL_MARK));
  }

  public RecordOptions records(@Nullable ImportFile cells) {
    String cellSheet = text(ImportOption.CELLS_SHEET);
    List<String> cellColumns = typed.apply(ImportOption.CELLS_COLUMN);
    if (cells == null && (cellSheet != null || !cellColumns.isEmpty())) {
      throw new BadInputException(
          "%s and %s need a cell list"
              .formatted(
                  name.apply(ImportOption.CELLS_COLUMN), name.apply(ImportOption.CELLS_SHEET)));
    }
    return new RecordOptions(
        text(ImportOption.NAME),
        read(ImportOption.TIMEZONE, (text, what) -> Day.zone(text)).orElse(null),
        read(ImportOption.DAY, (text, what) -> RecordOptions.parseDay(text)).orElse(null),
        read(ImportOption.SLOT_MINUTES, TypedNumber::integer)
            .orElse(RecordOptions.DEFAULT_SLOT_MINUTES),
        read(ImportOption.SHIFT, TypedNumber::integer).orElse(RecordOptions.DEFAULT_SHIFT),
        read(ImportOption.ZONES, TypedNumber::integer).orElse(null),
        ColumnChoices.parse(typed.apply(ImportOption.COLUMN)),
        reading(),
        cells == null
            ? null
            : new RecordOptions.CellFile(cells, cellSheet, ColumnChoices.parse(cellColumns)),
        DateOptions.parse(text(ImportOption.DATES), text(ImportOption.WEEKDAYS)),
        new Terms(
            read(ImportOption.LIST_PRICE, TypedNumber::number).orElse(null),
            read(ImportOption.DAILY_REVENUE, TypedNumber::number).orElse(null),
            Objects.requireNonNullElse(text(ImportOption.CURRENCY), Defaults.CURRENCY),
            read(ImportOption.SHIFT_DISCOUNT, Shares::parse).orElse(null),
            read(ImportOption.SHIFT_EXPONENT, TypedNumber::number).orElse(0.0),
            "true".equals(text(ImportOption.WRAP))));
  }

  public UsageOptions usage(boolean keepIds) {
    return new UsageOptions(
        "true".equals(text(ImportOption.POOL_DAYS)),
        read(ImportOption.SCALE, TypedNumber::integer).orElse(1),
        typed.apply(ImportOption.PRICED),
        keepIds,
        read(ImportOption.SAMPLE, Shares::parse).orElse(1.0));
  }

  public LoadOptions load() {
    return LoadOptions.parse(
        text(ImportOption.SHIFTABLE),
        text(ImportOption.UTILISATION_LIMIT),
        text(ImportOption.REPEATS));
  }

  public @Nullable String text(ImportOption option) {
    return typed.apply(option).stream().findFirst().orElse(null);
  }

  private <T> Optional<T> read(ImportOption option, BiFunction<String, String, T> parser) {
    return Optional.ofNullable(text(option)).map(text -> parser.apply(text, name.apply(option)));
  }
}
