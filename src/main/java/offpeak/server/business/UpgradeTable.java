package offpeak.server.business;

import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import offpeak.business.Upgrade;
import offpeak.business.Upgrades;
import offpeak.model.Keyword;
import offpeak.server.web.Figures;
import offpeak.server.web.Paging;

/**
 * One page of the congested cells, in the order that {@code ?sort=} names; a minus reverses it.
 *
 * @param saving of all cells, in words; empty without an upgrade cost
 */
public record UpgradeTable(
    Upgrades upgrades, String saving, List<Heading> headings, List<Line> lines, Paging paging) {
  private static final int PAGE_SIZE = 50;
  private static final int FAR_MONTHS = 60;

  /** The direction is a value of {@code aria-sort}. */
  public record Heading(String label, String link, String direction, boolean number) {}

  /** The tone is the class of the verdict's badge. */
  public record Line(String cell, String verdict, String tone, List<String> figures) {}

  private enum Column implements Keyword {
    CELL,
    VERDICT,
    CAPACITY,
    LOAD,
    LOAD_WITH,
    DUE,
    DUE_WITH,
    SAVING;

    String label(boolean priced) {
      return switch (this) {
        case CELL -> "Cell";
        case VERDICT -> "Verdict";
        case CAPACITY -> "Capacity";
        case LOAD -> "Busy load without";
        case LOAD_WITH -> "Busy load with";
        case DUE -> "Upgrade due without";
        case DUE_WITH -> "Upgrade due with";
        case SAVING -> priced ? "Saved in the coming year" : "Months spared in the coming year";
      };
    }

    Comparator<Upgrade> order() {
      return switch (this) {
        case CELL -> Comparator.comparing(one -> one.cell().id());
        case VERDICT -> Comparator.comparing(Upgrade::outlook);
        case CAPACITY -> Comparator.comparingInt(one -> one.cell().capacity());
        case LOAD -> Comparator.comparingDouble(Upgrade::busyWithout);
        case LOAD_WITH -> Comparator.comparingDouble(Upgrade::busyWith);
        case DUE -> Comparator.comparingDouble(Upgrade::dueWithout);
        case DUE_WITH -> Comparator.comparingDouble(Upgrade::dueWith);
        case SAVING -> Comparator.comparingDouble(Upgrade::yearsDeferred);
      };
    }
  }

  static UpgradeTable of(Upgrades upgrades, UriInfo request) {
    String sort =
        Objects.requireNonNullElse(request.getQueryParameters().getFirst("sort"), "-saving");
    boolean down = sort.startsWith("-");
    Column by = Keyword.of(Column.values(), down ? sort.substring(1) : sort, "sort");
    Paging paging = Paging.of(request, PAGE_SIZE, upgrades.cells().size());
    Double saving = upgrades.saving();
    return new UpgradeTable(
        upgrades,
        saving == null ? "" : inWords(saving, upgrades.network().currency()),
        Stream.of(Column.values()).map(it -> heading(it, by, down, saving != null)).toList(),
        upgrades.cells().stream()
            .sorted(down ? by.order().reversed() : by.order())
            .skip(paging.offset())
            .limit(PAGE_SIZE)
            .map(cell -> line(upgrades, cell))
            .toList(),
        paging);
  }

  public int worthAimingAt() {
    return upgrades.worthAimingAt().size();
  }

  public boolean hasPlaces() {
    return upgrades.cells().stream().anyMatch(one -> one.cell().lat() != null);
  }

  private static String inWords(double saving, String currency) {
    return "In the coming year that %s %s on upgrades, before the cost of the discounts."
        .formatted(saving < 0 ? "loses" : "saves", Figures.money(Math.abs(saving), currency));
  }

  private static Heading heading(Column column, Column by, boolean down, boolean priced) {
    boolean number = column.compareTo(Column.VERDICT) > 0;
    boolean nextDown = column == by ? !down : number;
    return new Heading(
        column.label(priced),
        "?sort=" + (nextDown ? "-" : "") + column.id() + "#cells",
        column != by ? "none" : down ? "descending" : "ascending",
        number);
  }

  private static Line line(Upgrades all, Upgrade one) {
    Double saving = all.saving(one);
    String tone =
        switch (one.outlook()) {
          case RELIEVED, DEFERRED -> "good";
          case UPGRADE -> "warning";
          case WORSE -> "bad";
        };
    return new Line(
        one.cell().id(),
        one.verdict(),
        tone,
        List.of(
            Figures.whole(one.cell().capacity()),
            Figures.number(one.busyWithout()),
            Figures.number(one.busyWith()),
            due(one.dueWithout()),
            due(one.dueWith()),
            saving == null
                ? Figures.number(Math.rint(10 * Upgrade.MONTHS * one.yearsDeferred()) / 10)
                : Figures.money(saving, all.network().currency())));
  }

  private static String due(double years) {
    double months = Math.rint(Upgrade.MONTHS * years);
    if (months > FAR_MONTHS) {
      return "not in 5 years";
    }
    return months == 0 ? "now" : "in " + Figures.counted(months, "month");
  }
}
