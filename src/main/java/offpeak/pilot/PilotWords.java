package offpeak.pilot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import offpeak.model.Parameter;
import offpeak.model.Pilot.Outlook;
import offpeak.model.Wording;

/** Pilots in sentences, for the command line and the pages alike. Verdicts follow from ranges. */
public final class PilotWords {
  private static final int MOST_NAMED = 8;

  private PilotWords() {}

  /** Whether a planned pilot can tell its expected effect from none. */
  public static String verdict(Outlook outlook) {
    return "%s: the run expects %s load in the discounted hours, and %s can detect %s."
        .formatted(
            outlook.canTell() ? "This pilot is large enough" : "This pilot is too small to tell",
            signed(outlook.expectedEffect()),
            Wording.counted(outlook.length(), "day"),
            share(outlook.detectableEffect()));
  }

  /** What would be enough, and what the busy hour can show. */
  public static List<String> advice(Outlook outlook) {
    List<String> advice = new ArrayList<>();
    if (!outlook.canTell()) {
      List<String> ways = new ArrayList<>();
      if (outlook.enoughLength() != null) {
        ways.add(Wording.counted(outlook.enoughLength(), "day"));
      }
      if (outlook.enoughTreated() != null) {
        ways.add("about " + Wording.counted(outlook.enoughTreated(), "treated cell"));
      }
      advice.add(
          ways.isEmpty()
              ? "Neither more days nor more of this network's cells would be enough alone. Try both, larger discounts, or more recorded dates before the start."
              : Wording.capitalised(String.join(", or ", ways)) + " would be enough.");
    }
    boolean shows =
        Math.abs(outlook.expectedBusyHourEffect()) >= outlook.detectableBusyHourEffect();
    advice.add(
        "In the busy hour the run expects %s, and the pilot can detect %s%s."
            .formatted(
                signed(outlook.expectedBusyHourEffect()),
                share(outlook.detectableBusyHourEffect()),
                shows ? "" : ", so that change may not show"));
    return advice;
  }

  /** What was seen, in one sentence. */
  public static String verdict(Measurement measured) {
    Estimate cheap = measured.effect(Scope.DISCOUNTED);
    Estimate busy = measured.effect(Scope.BUSY_HOUR);
    if (cheap == null || busy == null) {
      return "No effect can be told: the discounted hours had no load to compare with.";
    }
    if (cheap.holds(0) && busy.holds(0)) {
      return "No effect can be told: the change is %s in the discounted hours, and %s in the busy hour."
          .formatted(range(cheap), range(busy));
    }
    return "%s in the discounted hours, and %s in the busy hour."
        .formatted(
            Wording.capitalised(change("load", cheap)),
            change(cheap.holds(0) ? "load" : "it", busy));
  }

  private static String change(String subject, Estimate effect) {
    return effect.holds(0)
        ? "no change can be told (%s)".formatted(range(effect))
        : "%s %s by %s (%s)"
            .formatted(
                subject,
                effect.estimate() > 0 ? "rose" : "fell",
                share(Math.abs(effect.estimate())),
                range(effect));
  }

  /** How the discounted hours compare with the prediction, and how far to trust the comparison. */
  public static List<String> reading(Measurement measured) {
    List<String> sentences = new ArrayList<>();
    Estimate cheap = measured.effect(Scope.DISCOUNTED);
    Double predicted = measured.predicted().get(Scope.DISCOUNTED.key());
    if (cheap != null && predicted != null) {
      sentences.add(
          "The run predicted %s in the discounted hours, %s."
              .formatted(
                  signed(predicted),
                  cheap.holds(predicted)
                      ? "which lies within the range"
                      : predicted > cheap.high()
                          ? "which is more than was seen"
                          : "which is less than was seen"));
    }
    if (!measured.controlled()) {
      sentences.add(
          "There are no controls, so this compares only before and after. Whatever else changed the traffic counts as an effect.");
    }
    return sentences;
  }

  /** The measurement's warnings, with any drift first. */
  public static List<String> warnings(Measurement measured) {
    List<String> warnings = new ArrayList<>(measured.warnings());
    Estimate drift = measured.drift();
    if (drift != null && drift.isDrift()) {
      warnings.add(0, drift(drift));
    }
    Estimate day = measured.effect(Scope.DAY);
    double predicted = measured.predicted().getOrDefault(Scope.DAY.key(), 0.0);
    if (!measured.controlled()
        && day != null
        && new Estimate(day.estimate() - predicted, day.low() - predicted, day.high() - predicted)
            .isDrift()) {
      warnings.add(
          0,
          ("The whole day's load changed by %s, where the run predicted %s. Something other than the discounts"
                  + " may have done that, and then as much of each effect, the busy hour's too, is not theirs.")
              .formatted(signed(day.estimate()), signed(predicted)));
    }
    return warnings;
  }

  /** What the pilot cannot tell, or cannot tell apart. */
  public static List<String> limits(Measurement measured) {
    List<String> limits = new ArrayList<>();
    for (Parameter parameter : Measurement.FITTED) {
      if (measured.controlled() && !measured.told().containsKey(parameter)) {
        limits.add("The range of %s is too wide to plan with.".formatted(parameter.words()));
      }
    }
    limits.addAll(measured.limits());
    return limits;
  }

  static String drift(Estimate drift) {
    return "The groups drifted apart before the start: over the earlier dates, the treated cells' load moved by %s (%s) against the controls. As much of any effect may be drift."
        .formatted(signed(drift.estimate()), range(drift));
  }

  /** Such as {@code +1.2% to +4.0%}. */
  public static String range(Estimate effect) {
    return signed(effect.low()) + " to " + signed(effect.high());
  }

  /** Such as {@code 35% (28% to 41%)}. */
  public static String fitted(Parameter parameter, Estimate value) {
    Estimate shown = value.rounded();
    return "%s (%s to %s)"
        .formatted(
            parameter.show(shown.estimate()),
            parameter.show(shown.low()),
            parameter.show(shown.high()));
  }

  public static String signed(double effect) {
    return (effect < 0 ? "−" : "+") + share(Math.abs(effect));
  }

  public static String share(double share) {
    return String.format(Locale.ROOT, "%,.1f%%", 100 * share);
  }

  /** The first few of a list that may be long. */
  static String some(List<String> names) {
    return names.size() <= MOST_NAMED
        ? Wording.listed(names)
        : "%s and %s more"
            .formatted(
                String.join(", ", names.subList(0, MOST_NAMED)),
                Wording.whole(names.size() - MOST_NAMED));
  }
}
