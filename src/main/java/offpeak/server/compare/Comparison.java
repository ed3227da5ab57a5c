package offpeak.server.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import offpeak.model.BadInputException;
import offpeak.server.run.Run;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Runs that the caller may see, in the order asked for, and the one to measure against. */
record Comparison(List<Run> runs, Run baseline) {
  static final int MOST_RUNS = 8;

  /** Without a baseline, it is the first run that has a result. */
  static Comparison of(List<Run> runs, @Nullable String baseline) {
    if (runs.size() < 2) {
      throw new BadInputException("runs must list 2 to 8 different runs, such as runs=7,9");
    }
    Run usual = runs.stream().filter(Run::succeeded).findFirst().orElse(runs.get(0));
    return new Comparison(
        runs, FieldText.isBlank(baseline) ? usual : among(runs, baseline, "baseline"));
  }

  /** The run to map against the baseline; unless one is asked for, the first with a result. */
  Run other(@Nullable String asked) {
    if (!FieldText.isBlank(asked)) {
      return among(runs, asked, "against");
    }
    return others().stream().filter(Run::succeeded).findFirst().orElse(others().get(0));
  }

  List<Run> others() {
    return runs.stream().filter(run -> run.id != baseline.id).toList();
  }

  List<Run> finished() {
    return runs.stream().filter(Run::succeeded).toList();
  }

  /** A to H, which name the runs where there is no room for their titles. */
  String letter(Run run) {
    return Character.toString('A' + runs.indexOf(run));
  }

  /** Such as {@code B (Run 7)}. */
  String label(Run run) {
    return letter(run) + " (" + run.title() + ")";
  }

  boolean differIn(Function<Run, Object> property) {
    return runs.stream().map(property).distinct().count() > 1;
  }

  /** The value of the parameter {@code runs} for some runs. */
  static String ids(List<Run> runs) {
    return runs.stream().map(run -> String.valueOf(run.id)).collect(Collectors.joining(","));
  }

  private static Run among(List<Run> runs, @Nullable String text, String what) {
    long id = FieldText.whole(text, what);
    return runs.stream()
        .filter(run -> run.id == id)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s must be one of the runs %s, but is %s".formatted(what, ids(runs), id)));
  }
}
