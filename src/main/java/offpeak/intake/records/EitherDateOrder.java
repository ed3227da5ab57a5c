package offpeak.intake.records;

import java.util.Objects;
import java.util.function.Function;
import offpeak.intake.report.Imported;
import offpeak.intake.table.ReadOptions.DateOrder;
import offpeak.intake.values.AmbiguousDates;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Asks for the order of day and month only where it matters: where the scenario depends on it. */
public final class EitherDateOrder {
  private EitherDateOrder() {}

  /** Runs an import, and if its dates are ambiguous runs it in both orders and compares. */
  public static Imported run(RecordOptions options, Function<RecordOptions, Imported> importer) {
    try {
      return importer.apply(options);
    } catch (AmbiguousDates ambiguity) {
      Outcome dayFirst = attempt(options, DateOrder.DMY, importer);
      Outcome monthFirst = attempt(options, DateOrder.MDY, importer);
      Imported one = dayFirst.imported();
      Imported other = monthFirst.imported();
      if (one == null && other == null) {
        throw Objects.requireNonNull(dayFirst.refusal());
      }
      if (one == null || other == null || !one.scenario().equals(other.scenario())) {
        throw ambiguity;
      }
      return new Imported(
          one.scenario(),
          one.report()
              .withWarning(
                  "No date shows whether the day or the month is first. The scenario is the same"
                      + " either way; this report takes the day first. --date-order settles it."));
    }
  }

  private record Outcome(@Nullable Imported imported, @Nullable BadInputException refusal) {}

  private static Outcome attempt(
      RecordOptions options, DateOrder order, Function<RecordOptions, Imported> importer) {
    try {
      return new Outcome(
          importer.apply(options.withReading(options.reading().withDateOrder(order))), null);
    } catch (BadInputException e) {
      return new Outcome(null, e);
    }
  }
}
