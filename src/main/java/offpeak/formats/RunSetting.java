package offpeak.formats;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import offpeak.model.Aim;
import offpeak.model.Method;
import offpeak.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run, but for its method. Files, flags, forms, OpenAPI, fingerprints and
 * comparisons all follow this list, whose order is part of each stored fingerprint. {@link
 * Settings} holds the defaults and checks the ranges.
 */
public enum RunSetting {
  LEVELS(
      "Discount levels",
      "% of list price",
      "The levels that billing has set up, such as 0,5,...,50. Every discount is one of these.",
      Scope.LADDER,
      bind(ValueType.LEVELS, Settings::levels, Settings::withLevels)),
  BUDGET(
      "Budget a day",
      "",
      "The most to spend on an average day: a share of revenue such as 5%, an amount, or none.",
      Scope.LADDER,
      bind(ValueType.BUDGET, Settings::budget, Settings::withBudget)),
  OVERLOAD_PENALTY(
      "Overload penalty",
      "satisfied users",
      "What each user over capacity costs, counted in fully satisfied standard users.",
      Scope.LADDER,
      bind(ValueType.NUMBER, Settings::overloadPenalty, Settings::withOverloadPenalty)),
  EXCLUDED_CELLS(
      "Cells without discounts",
      "",
      "Ids of cells that get no discount at any time, with commas between them.",
      Scope.LADDER,
      bind(ValueType.IDS, all -> all.restrictions().excludedCells(), Settings::withExcludedCells)),
  EXCLUDED_SLOTS(
      "Times without discounts",
      "",
      "Slots, from 0, that get no discount in any cell, such as 0-5,18.",
      Scope.LADDER,
      bind(
          ValueType.SLOTS, all -> all.restrictions().excludedSlots(), Settings::withExcludedSlots)),
  COMMON_SCHEDULE(
      "One schedule for all contracts",
      "",
      "Give all contracts the same discounts.",
      Scope.LADDER,
      bind(
          ValueType.FLAG,
          all -> all.restrictions().commonSchedule(),
          Settings::withCommonSchedule)),
  DAYS(
      "Simulated days",
      "",
      "The schedule is tried on this many days. More days give surer figures.",
      Scope.JUDGING,
      bind(ValueType.WHOLE, Settings::days, Settings::withDays)),
  SEED(
      "Seed",
      "",
      "Fixes the random days, so that the same settings give the same result.",
      Scope.JUDGING,
      bind(ValueType.LONG, Settings::seed, Settings::withSeed)),
  DATES(
      "Dates",
      "",
      "The recorded dates to use: all, a range such as 2027-03-01..2027-03-14, or a list.",
      Scope.JUDGING,
      bind(ValueType.DATES, Settings::dates, Settings::withDates)),
  WEEKDAYS(
      "Weekdays",
      "",
      "Only the dates on these days of the week, such as mon-fri or sat,sun.",
      Scope.JUDGING,
      bind(ValueType.WEEKDAYS, Settings::weekdays, Settings::withWeekdays)),
  GROUPS(
      "Limit on groups of cells",
      "",
      "Cells in a group share their discounts. Fewer groups are simpler to advertise.",
      Scope.LADDER,
      bind(ValueType.LIMIT, Settings::groups, Settings::withGroups)),
  WINDOWS(
      "Limit on time windows",
      "",
      "A window is a stretch of time with one discount. The limit is for each group.",
      Scope.LADDER,
      bind(ValueType.LIMIT, Settings::windows, Settings::withWindows)),
  AIM(
      "Aim",
      "",
      "With relief, the budget buys all the relief it can. With profit, only what pays is spent.",
      Scope.LADDER,
      bind(ValueType.AIM, Settings::aim, Settings::withAim)),
  TARGET_CELLS(
      "Cells to relieve",
      "",
      "Ids of the only cells whose relief counts. Harm to any other cell still counts.",
      Scope.LADDER,
      bind(ValueType.IDS, Settings::targetCells, Settings::withTargetCells));

  /** Who heeds a setting: the methods with a ladder, or whatever judges a schedule. */
  public enum Scope {
    LADDER,
    JUDGING
  }

  /** What kind of input takes it. */
  public enum Shape {
    NUMBER,
    WHOLE,
    FLAG,
    TEXT,
    LIST
  }

  private record Binding<T>(
      ValueType<T> type, Function<Settings, T> get, BiFunction<Settings, T, Settings> set) {
    String text(Settings settings) {
      return type.print().apply(get.apply(settings));
    }

    @Nullable Object json(Settings settings) {
      return type.json().apply(get.apply(settings));
    }

    Settings parse(Settings settings, String text, String what) {
      return set.apply(settings, type.parse().apply(text, what));
    }

    Settings read(Settings settings, JsonNode value, String what) {
      return set.apply(settings, type.read().apply(value, what));
    }
  }

  private final String label;
  private final String unit;
  private final String help;
  private final Scope scope;

  @SuppressWarnings("ImmutableEnumChecker") // It holds only functions without state.
  private final Binding<?> binding;

  RunSetting(String label, String unit, String help, Scope scope, Binding<?> binding) {
    this.label = label;
    this.unit = unit;
    this.help = help;
    this.scope = scope;
    this.binding = binding;
  }

  private static <T> Binding<T> bind(
      ValueType<T> type, Function<Settings, T> get, BiFunction<Settings, T, Settings> set) {
    return new Binding<>(type, get, set);
  }

  /** The budget, and then the others. */
  public static List<RunSetting> inReadingOrder() {
    return Stream.concat(Stream.of(BUDGET), Stream.of(values())).distinct().toList();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The command line's option. */
  public String flag() {
    return "--" + key().replace("excluded", "exclude").replace('_', '-');
  }

  public String label() {
    return label;
  }

  /** Empty if it needs none. */
  public String unit() {
    return unit;
  }

  public String help() {
    return help;
  }

  public String helpWithDefault() {
    String usual = text(Settings.DEFAULT).replace(", ", ",");
    return help + (usual.isEmpty() || shape() == Shape.FLAG ? "" : " Default: " + usual + ".");
  }

  public Scope scope() {
    return scope;
  }

  public Shape shape() {
    return binding.type.shape();
  }

  public boolean isHeededBy(Method method) {
    return switch (this) {
      case GROUPS -> method.heedsGroups();
      case WINDOWS -> method.heedsWindows();
      default -> scope == Scope.JUDGING || method.usesLadder();
    };
  }

  /** Whether it goes unsaid at its default, which keeps older files and fingerprints valid. */
  public boolean isOptional() {
    return compareTo(SEED) > 0;
  }

  /** The texts that it takes, if they are few. */
  public List<String> choices() {
    return this == AIM ? Stream.of(Aim.values()).map(Aim::toString).toList() : List.of();
  }

  public boolean isDefault(Settings settings) {
    return binding.get.apply(settings).equals(binding.get.apply(Settings.DEFAULT));
  }

  /** Its value as people type it, which {@link #parse} reads. */
  public String text(Settings settings) {
    return binding.text(settings);
  }

  /** The settings with a typed value; a fault calls it {@code what}. */
  public Settings parse(Settings settings, String text, String what) {
    return binding.parse(settings, text, what);
  }

  Settings read(Settings settings, JsonNode value) {
    return binding.read(settings, value, key());
  }

  @Nullable Object json(Settings settings) {
    return binding.json(settings);
  }
}
