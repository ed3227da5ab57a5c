package offpeak.server.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;

/** What a comparison comes to, and what a reader must know before trusting it. */
final class Verdict {
  private Verdict() {}

  /** A sentence or two; empty unless the baseline and another run have simulated days. */
  static String answer(Comparison comparison) {
    Run baseline = comparison.baseline();
    List<Run> rivals =
        comparison.others().stream()
            .filter(run -> Metrics.OVERLOAD.difference(run, baseline) != null)
            .toList();
    Optional<Run> best =
        rivals.stream()
            .min(
                Comparator.<Run>comparingDouble(run -> mean(Metrics.OVERLOAD, run))
                    .thenComparingDouble(run -> mean(Metrics.POORLY_SERVED, run)));
    if (best.isEmpty()) {
      return "";
    }
    String name = comparison.label(best.get());
    String changes = changes(best.get(), baseline);
    String base = comparison.label(baseline);
    if (rivals.size() == 1) {
      return "Against the baseline %s, %s %s.".formatted(base, name, changes);
    }
    return mean(Metrics.OVERLOAD, baseline) < mean(Metrics.OVERLOAD, best.get())
        ? "The baseline %s leaves the least overload. Next comes %s, which %s."
            .formatted(base, name, changes)
        : "%s leaves the least overload. Against the baseline %s, it %s."
            .formatted(name, base, changes);
  }

  static List<String> warnings(Comparison comparison) {
    List<String> warnings = new ArrayList<>();
    for (Run run : comparison.runs()) {
      String name = comparison.label(run);
      if (!run.succeeded()) {
        warnings.add("%s has no figures: its status is %s.".formatted(name, run.status.id()));
      } else if (run.summary().report() == null) {
        warnings.add(name + " was not tried on simulated days, so it lacks those figures.");
      }
      if (run.succeeded() && run.summary().passesListPrice()) {
        warnings.add(name + " has discounts above the list price: it is a ceiling, not a tariff.");
      }
    }
    if (comparison.differIn(run -> run.settings().dates())) {
      warnings.add("The runs played different dates, so their loads differ from the start.");
    }
    if (comparison.differIn(run -> run.revision.fingerprint)) {
      warnings.add(
          "The scenarios differ, so not every difference comes from the discounts. Compare what is left of overload and poor service: each gain and relief has its own starting point.");
    }
    if (comparison.differIn(run -> run.revision.currency)) {
      warnings.add("The scenarios use different currencies, which are not converted.");
    }
    if (comparison.differIn(run -> run.revision.objective)) {
      warnings.add("The scenarios have different objectives, so their gains do not compare.");
    }
    return warnings;
  }

  /** Why the figures may flatter; empty if every run has a backtest. */
  static String withoutBacktest(Comparison comparison) {
    List<Run> finished = comparison.runs().stream().filter(Run::succeeded).toList();
    List<Run> flattered = finished.stream().filter(run -> run.summary().unseen() == null).toList();
    if (flattered.isEmpty()) {
      return "";
    }
    return flattered.size() == finished.size()
        ? "None of these runs has a backtest. A schedule does best on the day that it was planned on, and a finer one loses more on other days."
        : "Without a backtest, the figures flatter %s against the others."
            .formatted(Figures.listed(flattered.stream().map(comparison::label).toList()));
  }

  private static String changes(Run run, Run baseline) {
    List<String> parts = new ArrayList<>();
    String unit = run.revision.day().loadUnit();
    Double overload = Metrics.OVERLOAD.difference(run, baseline);
    if (overload != null) {
      parts.add(
          isNone(overload)
              ? "leaves the same overload"
              : "leaves " + moreOrFewer(overload, unit) + " over capacity");
    }
    Double poor = Metrics.POORLY_SERVED.difference(run, baseline);
    if (poor != null && !isNone(poor)) {
      parts.add("serves " + moreOrFewer(poor, unit) + " poorly");
    }
    Double spend = Metrics.SPEND.difference(run, baseline);
    if (spend != null) {
      String money = Metrics.SPEND.show(Math.abs(spend), run) + (spend > 0 ? " more" : " less");
      parts.add(isNone(spend) ? "spends the same" : "spends " + money + " a day");
    }
    return Figures.listed(parts);
  }

  private static boolean isNone(double difference) {
    return Figures.number(difference).equals("0");
  }

  private static String moreOrFewer(double difference, String noun) {
    return Figures.counted(Math.abs(difference), (difference > 0 ? "more " : "fewer ") + noun);
  }

  private static double mean(Metric metric, Run run) {
    return Objects.requireNonNull(metric.of(run)).mean();
  }
}
