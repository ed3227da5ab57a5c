package offpeak.business;

import static offpeak.business.Amounts.rough;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import offpeak.business.Trials.Daily;
import offpeak.model.Assumption;
import offpeak.model.Backtest;
import offpeak.model.Backtest.Estimate;
import offpeak.model.Economics;
import offpeak.model.Figure;
import offpeak.model.Method;
import offpeak.model.Parameter;
import offpeak.model.Report;
import offpeak.model.Unit;
import offpeak.model.Verdict;
import offpeak.model.Wording;
import offpeak.tariff.TariffCard;
import org.jspecify.annotations.Nullable;

/**
 * A business case in words, for the template {@code business/sheet}. Every list and every text has
 * a bound, so that it prints on two pages.
 */
public final class Sheet {
  private static final int MOST_GROUPS = 6;
  private static final int LONGEST_OFFER = 170;
  private static final int LONGEST_VALUE = 60;

  /** A figure of the year, with its range. */
  public record Headline(String label, String value, String range) {}

  /** A row of a table. Its tone is {@code better}, {@code worse}, {@code own} or empty. */
  public record Row(String label, List<String> cells, String tone) {}

  /** A table; the first column holds the rows' labels. */
  public record Table(List<String> columns, List<Row> rows) {}

  /** A group of the tariff; the badge and the strip are SVG. */
  public record Group(String badge, String heading, String offer, String strip) {}

  /** An assumption, or an amount that is missing. */
  public record Premise(String label, String value, String origin) {}

  private final BusinessCase of;
  private final TariffCard card;

  public Sheet(BusinessCase of) {
    this.of = of;
    card = TariffCard.of(of.tariff(), 0, MOST_GROUPS);
  }

  public String name() {
    return of.name();
  }

  public Recommendation advice() {
    return Recommendation.of(of);
  }

  public String decision() {
    return advice().decision().id();
  }

  public boolean hasDiscounts() {
    return of.year().spend() > 0;
  }

  public boolean lacksAnAmount() {
    return of.economics().satisfactionValue() == null || of.economics().upgradeCost() == null;
  }

  /** What the year is made of. */
  public String basis() {
    List<LocalDate> dates = of.settings().dates().listed();
    String played =
        dates.size() <= 1
            ? "one recorded day"
            : "%d dates from %s to %s"
                .formatted(dates.size(), dates.get(0), dates.get(dates.size() - 1));
    boolean tested = of.result().backtest() != null;
    return "A year is %d days (%s), like %s%s. Ranges span the lower and higher assumptions below%s."
        .formatted(
            of.daysAYear(),
            of.settings().weekdays().inWords(),
            played,
            tested ? ", each played under a schedule that was planned without it" : "",
            tested ? ", and what so few dates leave open" : "");
  }

  public List<Headline> headlines() {
    Double cost = of.economics().upgradeCost();
    String currency = of.network().currency();
    return List.of(
        headline("Spend a year", Year::spend, currency),
        headline("New revenue a year", Year::newRevenue, currency),
        headline("Net cost a year", Year::netCost, currency),
        cost == null
            ? headline(
                "Upgrades deferred", year -> Upgrade.MONTHS * year.yearsDeferred(), "cell-months")
            : headline("Upgrades deferred", year -> cost * year.yearsDeferred(), currency));
  }

  private Headline headline(String label, ToDoubleFunction<Year> figure, String unit) {
    Estimate range = of.range(figure);
    return new Headline(
        label, rough(range.mean()) + " " + unit, rough(range.low()) + " to " + rough(range.high()));
  }

  /** The two views of the benefit. */
  public Table views() {
    Economics economics = of.economics();
    Year year = of.year();
    return new Table(
        List.of(
            "A year, in " + of.network().currency(),
            "Your amount",
            "Breaks even at",
            "Benefit",
            "Left after net cost",
            "Range"),
        List.of(
            view(
                "By the value of relief",
                economics.satisfactionValue(),
                year.breakEvenValue(),
                Year::relief),
            view(
                "By upgrades deferred",
                economics.upgradeCost(),
                year.breakEvenUpgradeCost(),
                Year::yearsDeferred)));
  }

  private Row view(
      String label,
      @Nullable Double amount,
      @Nullable Double breakEven,
      ToDoubleFunction<Year> benefit) {
    if (amount == null) {
      return new Row(label, List.of("not given", breakEven(breakEven), "–", "–", "–"), "");
    }
    Estimate left = of.range(year -> amount * benefit.applyAsDouble(year) - year.netCost());
    return new Row(
        label,
        List.of(
            rough(amount, 6),
            breakEven(breakEven),
            rough(amount * benefit.applyAsDouble(of.year())),
            Amounts.signed(left.mean()),
            Amounts.signed(left.low()) + " to " + Amounts.signed(left.high())),
        left.mean() > 0 ? "better" : "worse");
  }

  static String breakEven(@Nullable Double amount) {
    return amount == null ? "never" : amount <= 0 ? "any amount" : rough(amount);
  }

  public Table congestion() {
    Report report = of.report();
    String unit = of.network().day().loadUnit() + "s";
    List<Row> rows = new ArrayList<>();
    for (Figure figure : Figure.headlines()) {
      double without = figure.of(report.without()).mean();
      double with = figure.of(report.with()).mean();
      String label = figure.label() + (figure.unit() == Unit.RATIO ? "" : " (" + unit + ")");
      String change =
          without == 0 ? "–" : Amounts.signed(Math.rint(100 * (with / without - 1))) + "%";
      rows.add(new Row(label, List.of(rough(without), rough(with), change), ""));
    }
    return new Table(List.of("A day", "Without", "With", "Change"), rows);
  }

  public String upgrades() {
    return of.upgrades().summary();
  }

  public Table rules() {
    List<Row> rows = new ArrayList<>(List.of(rule("This schedule", of.day(), "own")));
    for (Trials.Rival rival : of.rules()) {
      String name = rival.method() == Method.OFF_PEAK ? "Off-peak rule" : "Load rule";
      rows.add(rule(name, rival.day(), ""));
    }
    return new Table(
        List.of("A day", "Spend (" + of.network().currency() + ")", "Relief", "Overload removed"),
        rows);
  }

  private static Row rule(String name, Daily day, String tone) {
    return new Row(
        name, List.of(rough(day.spend()), rough(day.relief()), rough(day.overloadRemoved())), tone);
  }

  /** Whether the lead over the better rule is more than chance; empty without a backtest. */
  public String lead() {
    Backtest backtest = of.result().backtest();
    if (backtest == null) {
      return "";
    }
    Verdict verdict = new Verdict(backtest, of.settings());
    return verdict.rivals().stream()
        .min((one, two) -> Double.compare(one.lead().mean(), two.lead().mean()))
        .map(rule -> verdict.against(rule).replaceFirst("^It", "This schedule"))
        .orElse("");
  }

  public TariffCard card() {
    return card;
  }

  public List<Group> groups() {
    return card.entries().stream().map(Sheet::group).toList();
  }

  private static Group group(TariffCard.Entry entry) {
    TariffCard.Strip first = entry.strips().get(0);
    int more = entry.strips().size() - 1 + entry.moreStrips();
    return new Group(
        entry.badge(),
        clipped(entry.heading(), LONGEST_VALUE),
        clipped(first.offer(), LONGEST_OFFER)
            + (more == 0 ? "" : "; and " + Wording.counted(more, "more offer")),
        first.picture());
  }

  /** What the card leaves out; empty if nothing. */
  public String moreGroups() {
    return of.tariff().tariff().groups().size() <= MOST_GROUPS
        ? ""
        : "Only the %d largest groups are shown.%s"
            .formatted(MOST_GROUPS, card.scattered() ? " There are too many to advertise." : "");
  }

  public Table sensitivities() {
    return new SensitivityWords(of).table();
  }

  public List<String> turns() {
    return new SensitivityWords(of).turns();
  }

  public List<Premise> premises() {
    List<Premise> all = new ArrayList<>();
    for (Assumption one : assumptions(of)) {
      all.add(new Premise(one.label(), clipped(one.value(), LONGEST_VALUE), one.origin().id()));
    }
    for (Parameter amount : Parameter.ECONOMICS) {
      if (!of.economics().values().containsKey(amount)) {
        all.add(new Premise(amount.label(), "not given", "missing"));
      }
    }
    return all;
  }

  /** The scenario's, and the growth, on which the upgrades' dates rest even without their cost. */
  static List<Assumption> assumptions(BusinessCase of) {
    List<Assumption> all = new ArrayList<>(Assumption.of(of.network()));
    Parameter growth = Parameter.TRAFFIC_GROWTH;
    if (all.stream().noneMatch(one -> one.key().equals(growth.key()))) {
      String value = growth.show(of.economics().trafficGrowth());
      all.add(
          new Assumption(growth.key(), growth.label(), value, of.network().origin(growth.key())));
    }
    return all;
  }

  public List<String> caveats() {
    return Caveats.of(of);
  }

  private static String clipped(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)).replaceFirst(",? \\S*$", "")
            + " …";
  }
}
