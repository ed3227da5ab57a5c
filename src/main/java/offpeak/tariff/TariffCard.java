package offpeak.tariff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Wording;

/**
 * A tariff on one page: some of its groups on a map, and each one's day as a strip and in words.
 * The pictures are SVG, ready to stand inside HTML; all other text still needs escaping.
 *
 * @param summary how many groups and cells there are
 * @param scattered whether there are more groups than a card holds
 * @param map a picture
 */
public record TariffCard(
    String summary, boolean scattered, String map, String mapCaption, List<Entry> entries) {

  /** Light enough for dark letters. The first six stay apart for readers who miss a colour. */
  private static final List<String> COLOURS =
      List.of(
          "#56b4e9", "#e69f00", "#2fb58a", "#dd8fbc", "#e5d53a", "#f0733e", "#a99cf0", "#9ccc65",
          "#c9a27e", "#5fd6d6", "#f5a3a3", "#7f9cf5");

  public static final int MOST_GROUPS = COLOURS.size();

  private static final int FEW_GROUPS = 3;
  private static final int MOST_STRIPS = 4;
  private static final int CELLS_NAMED = 10;

  /**
   * One group.
   *
   * @param badge a picture of its label in its colour
   * @param heading such as {@code Group B, 9 cells, Monday to Friday}
   * @param cells its first real cells, in words
   * @param moreStrips the offers to further classes, which are left out
   */
  public record Entry(
      String label,
      String name,
      String badge,
      String heading,
      String cells,
      List<Strip> strips,
      int moreStrips) {}

  /** An offer in words, and as a picture. */
  public record Strip(String offer, String picture) {}

  /** How many groups a card shows: all, or a few of a scattered schedule, whose days are long. */
  public static int groupsAPage(Tariff tariff) {
    return tariff.groups().size() > MOST_GROUPS ? FEW_GROUPS : MOST_GROUPS;
  }

  /** The card with the largest groups. */
  public static TariffCard of(TariffWords words) {
    return of(words, 0, groupsAPage(words.tariff()));
  }

  /** Up to {@code count} groups from a position on, and never more than {@link #MOST_GROUPS}. */
  public static TariffCard of(TariffWords words, int first, int count) {
    Tariff tariff = words.tariff();
    List<Tariff.Group> shown =
        tariff.groups().stream().skip(first).limit(Math.min(count, MOST_GROUPS)).toList();
    Map<String, String> colours = new HashMap<>();
    shown.forEach(group -> colours.put(group.label(), COLOURS.get(colours.size())));
    double largest =
        shown.stream()
            .flatMap(group -> tariff.offers(group).stream())
            .flatMap(offer -> offer.windows().stream())
            .mapToDouble(Window::percent)
            .max()
            .orElse(0);
    GroupMap map = new GroupMap(tariff, colours);
    return new TariffCard(
        summary(tariff),
        tariff.groups().size() > MOST_GROUPS,
        map.draw(),
        map.caption(),
        IntStream.range(0, shown.size())
            .mapToObj(at -> entry(words, shown.get(at), COLOURS.get(at), largest))
            .toList());
  }

  private static String summary(Tariff tariff) {
    List<Tariff.Group> groups = tariff.groups();
    if (groups.isEmpty()) {
      return "This schedule gives no discount.";
    }
    int all = tariff.network().cells().stream().mapToInt(cell -> cell.realCells().size()).sum();
    int discounted = groups.stream().mapToInt(Tariff.Group::realCells).sum();
    return "%s, with discounts in %s of %s. Times are in %s."
        .formatted(
            Wording.counted(groups.size(), "group"),
            Wording.whole(discounted),
            Wording.counted(all, "cell"),
            tariff.network().day().timezone());
  }

  private static Entry entry(TariffWords words, Tariff.Group group, String colour, double largest) {
    List<Tariff.Offer> offers = words.tariff().offers(group);
    String description = "The day of " + words.name(group);
    List<Strip> strips =
        offers.stream()
            .limit(MOST_STRIPS)
            .map(
                offer ->
                    new Strip(
                        words.offer(offer),
                        DayStrip.draw(offer.windows(), largest, colour, description)))
            .toList();
    return new Entry(
        group.label(),
        words.name(group),
        badge(group.label(), colour),
        words.heading(group),
        cells(words.tariff().network().cells(), group),
        strips,
        offers.size() - strips.size());
  }

  private static String badge(String label, String colour) {
    Svg svg = new Svg(24, 24, label);
    svg.add(
        "<circle cx=\"12\" cy=\"12\" r=\"12\" fill=\"%s\"/><text x=\"12\" y=\"12\" dy=\"0.35em\""
            + " text-anchor=\"middle\" font-size=\"%d\" font-weight=\"600\" fill=\"#11171c\">%s</text>",
        colour, Math.min(14, 24 / label.length()), label);
    return svg.finish();
  }

  private static String cells(List<Cell> cells, Tariff.Group group) {
    List<String> named =
        group.cells().stream()
            .flatMap(cell -> cells.get(cell).realCells().stream())
            .limit(CELLS_NAMED)
            .toList();
    int more = group.realCells() - named.size();
    return more == 0
        ? Wording.listed(named)
        : String.join(", ", named) + " and " + Wording.whole(more) + " more";
  }
}
