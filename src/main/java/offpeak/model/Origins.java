package offpeak.model;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The origins that a scenario states for its values, by their keys. A value without one counts as
 * guessed if it is what Offpeak would have made up, and else as given. Files without origins, and
 * imports without options, therefore need state nothing. Each cell has its capacity's own origin.
 */
public record Origins(SortedMap<String, Origin> stated) {
  public static final Origins UNSTATED = new Origins(new TreeMap<>());

  /** The list prices, with their currency. */
  public static final String LIST_PRICE = "list_price";

  /** How many people can shift a request, how far, and for what discount. */
  public static final String SHIFT = "shift";

  public static final String TIMEZONE = "timezone";

  /** What an import charges for a request if it is told nothing. */
  public static final double GUESSED_LIST_PRICE = 5;

  public Origins {
    stated = Collections.unmodifiableSortedMap(new TreeMap<>(stated));
  }

  Origin of(String key, Network network) {
    Origin origin = stated.get(key);
    return origin == null ? implied(key, network) : origin;
  }

  /** These origins with more, less all that go without saying in the network. */
  Origins and(Map<String, Origin> more, Network network) {
    SortedMap<String, Origin> all = new TreeMap<>(stated);
    all.putAll(more);
    all.entrySet().removeIf(entry -> entry.getValue() == implied(entry.getKey(), network));
    return new Origins(all);
  }

  private static Origin implied(String key, Network network) {
    boolean madeUp =
        switch (key) {
          case LIST_PRICE, SHIFT -> hasGuessedPrices(network);
          case TIMEZONE -> network.day().timezone().equals(Day.UTC);
          default -> isUsual(key, network);
        };
    return madeUp ? Origin.GUESSED : Origin.GIVEN;
  }

  /** What is left of these origins once some parameters have changed. */
  Origins after(Map<Parameter, Double> before, Map<Parameter, Double> changed) {
    SortedMap<String, Origin> kept = new TreeMap<>(stated);
    for (Parameter parameter : Parameter.values()) {
      if (!Objects.equals(before.get(parameter), changed.get(parameter))) {
        kept.remove(parameter.key());
      }
    }
    return new Origins(kept);
  }

  private static boolean isUsual(String key, Network network) {
    for (Parameter parameter : Parameter.values()) {
      if (parameter.key().equals(key)) {
        return parameter.in(network.parameters()) == parameter.range().usual();
      }
    }
    throw new BadInputException("origins: unknown key \"" + key + "\"");
  }

  private static boolean hasGuessedPrices(Network network) {
    return network.applications().stream()
        .map(Application::listPrice)
        .allMatch(price -> price == null || price == GUESSED_LIST_PRICE);
  }
}
