package offpeak.tariff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Weekdays;
import offpeak.model.Wording;

/**
 * A tariff as it is advertised, such as {@code Group B, 9 cells, Monday to Friday: 20% off
 * 14:00–17:00}.
 *
 * @param names what people have called some groups, by their labels
 */
public record TariffWords(Tariff tariff, Weekdays weekdays, Map<String, String> names) {

  public String name(Tariff.Group group) {
    return names.getOrDefault(group.label(), "Group " + group.label());
  }

  /** The group, its size and its weekdays. */
  public String heading(Tariff.Group group) {
    return "%s, %s, %s"
        .formatted(name(group), Wording.counted(group.realCells(), "cell"), weekdays.inWords());
  }

  public String sentence(Tariff.Group group) {
    return heading(group) + ": " + offer(group);
  }

  /** All of a group's discounts. */
  public String offer(Tariff.Group group) {
    return tariff.offers(group).stream().map(this::offer).collect(Collectors.joining("; "));
  }

  /** Such as {@code for premium, 20% off 14:00–17:00 and 21:00–22:00, 10% off 06:00–08:00}. */
  public String offer(Tariff.Offer offer) {
    // A discount belongs to the date on which it is given. "Friday, 22:00–02:00" would promise
    // the first hours of Saturday.
    List<Window> windows =
        weekdays.equals(Weekdays.ALL) ? offer.windows() : Window.cutAtMidnight(offer.windows());
    Map<String, List<String>> timesByLevel = new LinkedHashMap<>();
    for (Window window : windows) {
      timesByLevel.computeIfAbsent(level(window), first -> new ArrayList<>()).add(time(window));
    }
    String discounts =
        timesByLevel.entrySet().stream()
            .map(level -> level.getKey() + " off " + Wording.listed(level.getValue()))
            .collect(Collectors.joining(", "));
    String audience = audience(offer);
    return audience.isEmpty() ? discounts : "for " + audience + ", " + discounts;
  }

  /** Whom an offer is for; empty if it is for every class that has a price. */
  public String audience(Tariff.Offer offer) {
    Network network = tariff.network();
    List<Integer> priced =
        IntStream.range(0, network.classes())
            .filter(klass -> network.listPrice(klass) > 0)
            .boxed()
            .toList();
    if (offer.classes().equals(priced)) {
      return "";
    }
    List<IntFunction<String>> ways =
        List.of(
            klass -> network.contractOf(klass).id(), klass -> network.applicationOf(klass).id());
    for (IntFunction<String> way : ways) {
      List<String> named = offer.classes().stream().map(way::apply).distinct().toList();
      if (priced.stream().filter(klass -> named.contains(way.apply(klass))).count()
          == offer.classes().size()) {
        return Wording.listed(named);
      }
    }
    return Wording.listed(
        offer.classes().stream()
            .map(klass -> ways.get(1).apply(klass) + " on " + ways.get(0).apply(klass))
            .toList());
  }

  /** Such as {@code 7.5%}. */
  static String level(Window window) {
    return Wording.plain(
            BigDecimal.valueOf(window.percent()).round(new MathContext(4)).doubleValue())
        + "%";
  }

  private static String time(Window window) {
    return window.end() - window.start() == Day.MINUTES
        ? "all day"
        : window.from() + "–" + window.until();
  }
}
