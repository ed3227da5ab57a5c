package offpeak.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Something that every result on a scenario rests on, and how it came to be known. Runs, links,
 * proposals, exports and business cases all list these.
 *
 * @param key {@link #CAPACITY}, or a key of {@link Origins}
 * @param value in words, such as {@code 80%}
 */
public record Assumption(String key, String label, String value, Origin origin) {
  public static final String CAPACITY = "capacity";

  /** The capacities have an entry for each origin that some cell's has. */
  public static List<Assumption> of(Network network) {
    List<Assumption> all = new ArrayList<>(capacities(network));
    all.add(stated(network, Origins.LIST_PRICE, "List price", prices(network)));
    all.add(
        stated(
            network,
            Origins.SHIFT,
            "How many people shift, and how far",
            "as described for each customer"));
    all.add(stated(network, Origins.TIMEZONE, "Time zone", network.day().timezone().getId()));
    Map<Parameter, Double> parameters = network.parameters();
    if (network.economics().upgradeCost() == null) {
      // No amount rests on it.
      parameters.remove(Parameter.TRAFFIC_GROWTH);
    }
    parameters.forEach(
        (it, value) ->
            all.add(stated(network, it.key(), it.label(), it.show(value, network.currency()))));
    return List.copyOf(all);
  }

  /** One sentence that names all that Offpeak made up, or none if it made up nothing. */
  public static List<String> guessesInWords(Network network) {
    List<String> guesses =
        of(network).stream().filter(Assumption::isGuess).map(Assumption::inWords).toList();
    return guesses.isEmpty()
        ? List.of()
        : List.of("These figures rest on guesses: " + String.join("; ", guesses) + ".");
  }

  public boolean isGuess() {
    return origin == Origin.GUESSED;
  }

  private String inWords() {
    String name = Character.toLowerCase(label.charAt(0)) + label.substring(1);
    return key.equals(Origins.SHIFT) ? name : name + " (" + value + ")";
  }

  private static Assumption stated(Network network, String key, String label, String value) {
    return new Assumption(key, label, value, network.origin(key));
  }

  private static List<Assumption> capacities(Network network) {
    Map<Origin, Integer> cells = new TreeMap<>();
    network.cells().forEach(cell -> cells.merge(cell.capacityOrigin(), 1, Integer::sum));
    int all = network.cells().size();
    return cells.entrySet().stream()
        .map(
            some -> {
              String which =
                  some.getValue() == all ? "all cells" : some.getValue() + " of " + all + " cells";
              return new Assumption(CAPACITY, "Capacity", which, some.getKey());
            })
        .toList();
  }

  private static String prices(Network network) {
    List<Integer> priced = new ArrayList<>();
    for (int application = 0; application < network.applications().size(); application++) {
      if (network.listPrice(network.klass(application, 0)) > 0) {
        priced.add(network.klass(application, 0));
      }
    }
    return priced.isEmpty()
        ? "none"
        : priced.stream()
            .map(
                klass ->
                    "%s %s a request%s"
                        .formatted(
                            rounded(network.listPrice(klass)),
                            network.currency(),
                            priced.size() == 1 ? "" : " of " + network.applicationOf(klass).id()))
            .collect(Collectors.joining(", "));
  }

  /** A price that was derived from a day's revenue has many digits. */
  private static String rounded(double price) {
    return BigDecimal.valueOf(price).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
