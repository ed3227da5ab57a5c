package offpeak.server.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.formats.Budgets;
import offpeak.formats.Levels;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.FrontierRequest;
import offpeak.model.Settings;
import offpeak.server.web.FieldText;
import offpeak.server.web.Figures;

/** What a study can vary. The names are stored. */
public enum SweepParameter {
  BUDGET(
      "budget",
      "% of revenue, or money",
      FrontierRequest.DEFAULT_BUDGETS.stream()
          .map(Budget::toString)
          .collect(Collectors.joining(", ")),
      "The frontier: how much relief does each further amount buy, and by which method?"),
  LARGEST_DISCOUNT(
      "largest discount",
      "% of list price",
      "10, 20, 30, 50, 75",
      "How deep must discounts go? The ladder is cut off at each value, and ends with it."),
  LEVEL_STEP(
      "step between levels",
      "% of list price",
      "5, 10, 25, 50",
      "How many levels does billing need? The ladder rises in equal steps to its top."),
  OVERLOAD_PENALTY(
      "overload penalty",
      "points a user",
      "0, 0.5, 1, 2, 5",
      "How much satisfaction does it cost to press harder on overload?"),
  SEED("seed", "", "1, 2, 3, 4, 5", "How much of the result is chance?"),
  PARTICIPATION(
      "participation",
      "share, 0 to 1",
      "0.2, 0.4, 0.6, 0.8, 1",
      "Does a run's schedule still help if fewer people heed discounts?"),
  PREFERENCE_NOISE(
      "preference noise",
      "",
      "0, 0.1, 0.2, 0.4, 0.8",
      "Does a run's schedule still help if habits vary more from day to day?"),
  SENSITIVITY_SPREAD(
      "sensitivity spread",
      "",
      "0, 0.15, 0.3, 0.6, 1",
      "Does a run's schedule still help if people differ more in what money is worth?");

  static final List<SweepParameter> BEHAVIOUR =
      List.of(PARTICIPATION, PREFERENCE_NOISE, SENSITIVITY_SPREAD);

  private final String label;
  private final String unit;
  private final String usualValues;
  private final String question;

  SweepParameter(String label, String unit, String usualValues, String question) {
    this.label = label;
    this.unit = unit;
    this.usualValues = usualValues;
    this.question = question;
  }

  static SweepParameter of(String id) {
    for (SweepParameter setting : values()) {
      if (setting.id().equals(id)) {
        return setting;
      }
    }
    String known =
        Arrays.stream(values()).map(SweepParameter::id).collect(Collectors.joining(", "));
    throw new BadInputException("setting must be one of %s, but is \"%s\"".formatted(known, id));
  }

  /** The values in a list that was typed with commas between them. */
  List<String> split(String text) {
    if (this == BUDGET && !text.isBlank()) {
      return Budgets.parse(text).stream().map(Budget::toString).toList();
    }
    if (isLevel() && !text.isBlank()) {
      return Levels.parse(text).stream().map(Figures::plain).toList();
    }
    return Arrays.stream(text.split(","))
        .map(String::strip)
        .filter(value -> !value.isBlank())
        .toList();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** Empty for a plain number. */
  public String unit() {
    return unit;
  }

  public String usualValues() {
    return usualValues;
  }

  /** What a study of it answers. */
  public String question() {
    return question;
  }

  /** Whether it is part of behaviour, so that a study replays one schedule instead of solving. */
  public boolean replays() {
    return BEHAVIOUR.contains(this);
  }

  /** A value in its one spelling, so that 5 and 5.0 are the same point. */
  String read(String typed) {
    return switch (this) {
      case BUDGET -> Budget.parse(typed).toString();
      case SEED -> String.valueOf(FieldText.whole(typed, "each seed"));
      default -> {
        String digits = isLevel() ? typed.strip().replaceFirst("%$", "") : typed;
        yield Figures.plain(FieldText.number(digits, "each " + label));
      }
    };
  }

  /** Where a value lies on the axis; for a budget that is its amount of money. */
  double position(String value, double revenue) {
    return this == BUDGET ? Budget.parse(value).money(revenue) : Double.parseDouble(value);
  }

  /** A value as people read it, such as {@code 25%} or {@code 1,200 EUR}. */
  String show(String value, String currency) {
    if (this == BUDGET && Budget.parse(value).kind() == Budget.Kind.AMOUNT) {
      return Figures.money(Double.valueOf(value), currency);
    }
    return isLevel() ? value + "%" : value;
  }

  Settings applyTo(Settings settings, String value) {
    return switch (this) {
      case BUDGET -> settings.withBudget(Budget.parse(value));
      case LARGEST_DISCOUNT -> settings.withLevels(cutOff(settings.levels(), value));
      case LEVEL_STEP -> settings.withLevels(inSteps(settings.levels(), value));
      case OVERLOAD_PENALTY -> settings.withOverloadPenalty(Double.parseDouble(value));
      case SEED -> settings.withSeed(Long.parseLong(value));
      case PARTICIPATION, PREFERENCE_NOISE, SENSITIVITY_SPREAD -> settings;
    };
  }

  Behaviour applyTo(Behaviour behaviour, String value) {
    double number = Double.parseDouble(value);
    return new Behaviour(
        this == PREFERENCE_NOISE ? number : behaviour.preferenceNoise(),
        this == SENSITIVITY_SPREAD ? number : behaviour.sensitivitySpread(),
        this == PARTICIPATION ? number : behaviour.participation());
  }

  double in(Behaviour behaviour) {
    return switch (this) {
      case PARTICIPATION -> behaviour.participation();
      case PREFERENCE_NOISE -> behaviour.preferenceNoise();
      case SENSITIVITY_SPREAD -> behaviour.sensitivitySpread();
      default -> throw new IllegalStateException(label + " is no part of behaviour");
    };
  }

  private boolean isLevel() {
    return this == LARGEST_DISCOUNT || this == LEVEL_STEP;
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
