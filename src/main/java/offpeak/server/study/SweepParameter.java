package offpeak.server.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.formats.Budgets;
import offpeak.formats.Levels;
import offpeak.formats.RunSetting;
import offpeak.formats.TypedList;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.FrontierRequest;
import offpeak.model.Parameter;
import offpeak.model.Settings;
import offpeak.model.Unit;
import offpeak.model.Wording;
import offpeak.server.web.FieldText;
import offpeak.server.web.Figures;

/**
 * What a study can vary: a few things about a run's settings, and each part of behaviour.
 *
 * @param unit empty for a plain number
 * @param question what a study of it answers
 */
public record SweepParameter(
    String id, String label, String unit, String usualValues, String question) {
  private static final String PERCENT = "%";

  static final SweepParameter BUDGET =
      new SweepParameter(
          "budget",
          "budget",
          "% of revenue, or money",
          joined(FrontierRequest.DEFAULT_BUDGETS.stream().map(Budget::toString)),
          "The frontier: how much relief does each further amount buy, and by which method?");
  static final SweepParameter LARGEST_DISCOUNT =
      new SweepParameter(
          "largest_discount",
          "largest discount",
          "% of list price",
          "10, 20, 30, 50, 75",
          "How deep must discounts go? The ladder is cut off at each value, and ends with it.");
  static final SweepParameter LEVEL_STEP =
      new SweepParameter(
          "level_step",
          "step between levels",
          "% of list price",
          "5, 10, 25, 50",
          "How many levels does billing need? The ladder rises in equal steps to its top.");
  private static final SweepParameter PENALTY =
      of(
          RunSetting.OVERLOAD_PENALTY,
          "0, 0.5, 1, 2, 5",
          "How much satisfaction does it cost to press harder on overload?");
  private static final SweepParameter SEED =
      of(RunSetting.SEED, "1, 2, 3, 4, 5", "How much of the result is chance?");

  static final List<SweepParameter> ALL =
      Stream.concat(
              Stream.of(BUDGET, LARGEST_DISCOUNT, LEVEL_STEP, PENALTY, SEED),
              Parameter.BEHAVIOUR.stream().map(SweepParameter::of))
          .toList();

  private static SweepParameter of(RunSetting setting, String usualValues, String question) {
    String label = setting.label().toLowerCase(Locale.ROOT);
    return new SweepParameter(setting.key(), label, setting.unit(), usualValues, question);
  }

  private static SweepParameter of(Parameter parameter) {
    return new SweepParameter(
        parameter.key(),
        parameter.words(),
        parameter.unit() == Unit.SHARE ? PERCENT : "",
        joined(parameter.tried().stream().map(parameter::show)),
        parameter.help() + " Does a run's schedule still help at other values?");
  }

  /** By its id, or by its {@link #stored} name. */
  static SweepParameter of(String id) {
    for (SweepParameter setting : ALL) {
      if (setting.id.equalsIgnoreCase(id)) {
        return setting;
      }
    }
    String known = joined(ALL.stream().map(SweepParameter::id));
    throw BadInputException.mustBe("setting", "one of " + known, id);
  }

  private static String joined(Stream<String> texts) {
    return texts.collect(Collectors.joining(", "));
  }

  /** The values in a list that was typed with commas between them. A share is typed in percent. */
  List<String> split(String text) {
    if (equals(BUDGET) && !text.isBlank()) {
      return Budgets.parse(text).stream().map(Budget::toString).toList();
    }
    if (isLevel() && !text.isBlank()) {
      return Levels.parse(text).stream().map(Figures::plain).toList();
    }
    return TypedList.split(text, "values of the " + label).stream()
        .filter(value -> !value.isBlank())
        .map(value -> isShare() && !value.endsWith(PERCENT) ? value + PERCENT : value)
        .toList();
  }

  /** Whether it is part of behaviour, so that a study replays one schedule instead of solving. */
  public boolean replays() {
    return Parameter.BEHAVIOUR.stream().anyMatch(parameter -> parameter.key().equals(id));
  }

  /** A value in its one spelling, so that 5 and 5.0 are the same point. */
  String read(String typed) {
    if (equals(BUDGET) || equals(SEED)) {
      RunSetting setting = RunSetting.valueOf(stored());
      return setting.text(setting.parse(Settings.DEFAULT, typed, "each " + label));
    }
    if (isShare() && typed.endsWith(PERCENT)) {
      double percent = FieldText.number(typed.replace(PERCENT, ""), "each " + label);
      return Figures.plain(BigDecimal.valueOf(percent).movePointLeft(2));
    }
    String digits = isLevel() ? typed.strip().replaceFirst("%$", "") : typed;
    return Figures.plain(FieldText.number(digits, "each " + label));
  }

  /** Its name in the database, which is that of its setting or parameter, if it has one. */
  String stored() {
    return id.toUpperCase(Locale.ROOT);
  }

  /** Where a value lies on the axis; for a budget that is its amount of money. */
  double position(String value, double revenue) {
    return equals(BUDGET) ? Budget.parse(value).money(revenue) : Double.parseDouble(value);
  }

  /** A value as people read it, such as {@code 25%} or {@code 1,200 EUR}. */
  String show(String value, String currency) {
    if (equals(BUDGET) && Budget.parse(value).kind() == Budget.Kind.AMOUNT) {
      return Figures.money(Double.valueOf(value), currency);
    }
    return isShare()
        ? Wording.percent(Double.parseDouble(value))
        : isLevel() ? value + PERCENT : value;
  }

  Settings applyTo(Settings settings, String value) {
    if (!isLevel()) {
      return RunSetting.valueOf(stored()).parse(settings, value, label);
    }
    List<Double> levels = settings.levels();
    return settings.withLevels(equals(LEVEL_STEP) ? inSteps(levels, value) : cutOff(levels, value));
  }

  Behaviour applyTo(Behaviour behaviour, String value) {
    return behaviour.with(Map.of(Parameter.valueOf(stored()), Double.parseDouble(value)));
  }

  boolean isShare() {
    return unit.equals(PERCENT);
  }

  boolean isLevel() {
    return equals(LARGEST_DISCOUNT) || equals(LEVEL_STEP);
  }

  private static List<Double> cutOff(List<Double> levels, String value) {
    double top = Double.parseDouble(value);
    return Stream.concat(levels.stream().filter(level -> level < top), Stream.of(top)).toList();
  }

  private static List<Double> inSteps(List<Double> levels, String value) {
    BigDecimal step = new BigDecimal(value);
    double top = levels.get(levels.size() - 1);
    if (step.doubleValue() > top
        || step.doubleValue() * (Settings.MOST_LEVELS - 1) < top
        || step.signum() <= 0) {
      throw new BadInputException(
          "a step must be from a hundredth of the top level to all of it, which is %s%%"
              .formatted(Figures.plain(top)));
    }
    Stream<Double> steps =
        Stream.iterate(step, level -> level.doubleValue() < top, step::add)
            .map(BigDecimal::doubleValue);
    return Stream.concat(steps, Stream.of(top)).toList();
  }
}
