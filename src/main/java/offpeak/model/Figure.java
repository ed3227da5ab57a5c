package offpeak.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a {@link Report}, in the order in which people read them. Result files, summaries,
 * run pages and comparisons all follow this list.
 */
public enum Figure {
  OVERLOAD("Overload", Unit.USERS, Better.LESS, "users over capacity", paired(Service::overload)),
  POORLY_SERVED(
      "Poorly served",
      Unit.USERS,
      Better.LESS,
      "users with satisfaction under 0.7",
      paired(Service::poorlyServed)),
  GAIN("Gain", Unit.POINTS, Better.MORE, "the rise of the objective", single(Report::gain)),
  SPEND("Spend", Unit.MONEY, Better.NEITHER, "what the discounts cost", single(Report::spend)),
  SPEND_SHARE(
      "Share spent", Unit.SHARE, Better.NEITHER, "spend over revenue", single(Report::spendShare)),
  OVERLOADED_CELL_SLOTS(
      "Overloaded cell-slots",
      Unit.CELL_SLOTS,
      Better.LESS,
      "how often a cell is over capacity",
      paired(Service::overloadedNodes)),
  PEAK_TO_AVERAGE(
      "Peak-to-average",
      Unit.RATIO,
      Better.LESS,
      "a cell's peak over its mean load",
      paired(Service::peakToAverage)),
  OBJECTIVE(
      "Objective",
      Unit.POINTS,
      Better.MORE,
      "the satisfaction of all users, weighted by contract",
      paired(Service::objective)),
  MOVED_IN_TIME(
      "Moved in time",
      Unit.REQUESTS,
      Better.NEITHER,
      "requests in a slot that their person does not use without discounts",
      single(Report::movedInTime)),
  MOVED_TO_ANOTHER_CELL(
      "Moved to another cell",
      Unit.REQUESTS,
      Better.NEITHER,
      "requests by which people's requests per cell differ",
      single(Report::movedToAnotherCell)),
  RELIEF("Relief", Unit.POINTS, Better.MORE, "the gain, and the penalty on the overload removed"),
  TARGET_RELIEF(
      "Relief in the chosen cells",
      Unit.POINTS,
      Better.MORE,
      "the satisfaction that users no longer lack there, and the penalty on the overload removed"),
  NEW_REQUESTS("New requests", Unit.REQUESTS, Better.NEITHER, "those that the discounts bring"),
  NEW_REVENUE("New revenue", Unit.MONEY, Better.MORE, "the list price of the new requests"),
  NET_COST("Net cost", Unit.MONEY, Better.LESS, "spend less new revenue"),
  IDLE_SPEND(
      "Idle spend",
      Unit.MONEY,
      Better.LESS,
      "paid to requests in a slot that their person also uses without discounts"),
  PROFIT("Profit", Unit.MONEY, Better.MORE, "the value of relief less the net cost");

  /** Which way is better. */
  public enum Better {
    LESS,
    MORE,
    NEITHER
  }

  /** Where a report keeps a figure: on both of its sides, as a component, or else in its map. */
  private record Place(
      @Nullable Function<Service, Spread> side, @Nullable Function<Report, Spread> component) {}

  private final String label;
  private final Unit unit;
  private final Better better;
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // It holds only functions without state.
  private final Place place;

  Figure(String label, Unit unit, Better better, String help) {
    this(label, unit, better, help, new Place(null, null));
  }

  Figure(String label, Unit unit, Better better, String help, Place place) {
    this.label = label;
    this.unit = unit;
    this.better = better;
    this.help = help;
    this.place = place;
  }

  private static Place paired(Function<Service, Spread> side) {
    return new Place(side, null);
  }

  private static Place single(Function<Report, Spread> component) {
    return new Place(null, component);
  }

  /** The few that sum up congestion. They are paired. */
  public static List<Figure> headlines() {
    return List.of(OVERLOAD, POORLY_SERVED, PEAK_TO_AVERAGE);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public Unit unit() {
    return unit;
  }

  public Better better() {
    return better;
  }

  public String help() {
    return help;
  }

  /** Whether it is known both without and with discounts. */
  public boolean isPaired() {
    return place.side != null;
  }

  /** Whether it is one of {@link Report#further}, which a report may lack. */
  public boolean isFurther() {
    return place.side == null && place.component == null;
  }

  /**
   * Its value with discounts; null if it does not apply, or the report is older than the figure.
   */
  public @Nullable Spread with(Report report) {
    if (place.side != null) {
      return place.side.apply(report.with());
    }
    return place.component == null ? report.further().get(this) : place.component.apply(report);
  }

  /** Its value on one side of a report, for a figure that {@link #isPaired}. */
  public Spread of(Service side) {
    if (place.side == null) {
      throw new IllegalStateException(key() + " is known only with discounts");
    }
    return place.side.apply(side);
  }
}
