package offpeak.editing;

import static offpeak.model.Wording.named;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import offpeak.model.Application;
import offpeak.model.Contract;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import offpeak.model.Wording;

/**
 * What differs between two scenarios, as lines that a person can read, such as {@code Cell "A":
 * capacity 100 → 120 users}. Things are matched by id, whatever their order. Many changes of one
 * kind are summed up, so the list stays short at any size. It is empty if nothing differs.
 */
public final class Differences {
  private Differences() {}

  /** The networks and the customers. The names are labels, and are not compared. */
  public static List<String> between(Scenario before, Scenario after) {
    NetworkPair pair = NetworkPair.of(before.network(), after.network());
    List<String> lines = networks(pair);
    lines.addAll(new CustomerDifferences(pair, before.customers(), after.customers()).lines());
    return List.copyOf(lines);
  }

  /** All but the customers. */
  public static List<String> between(Network before, Network after) {
    return List.copyOf(networks(NetworkPair.of(before, after)));
  }

  private static List<String> networks(NetworkPair pair) {
    List<String> lines = new ArrayList<>(settings(pair.before(), pair.after()));
    lines.addAll(changes(Parameter.BEHAVIOUR, pair).about("behaviour"));
    lines.addAll(changes(Parameter.ECONOMICS, pair).about("economics"));
    lines.addAll(dates("Added ", pair.after(), pair.before()));
    lines.addAll(dates("Removed ", pair.before(), pair.after()));
    lines.addAll(contracts(pair));
    lines.addAll(applications(pair));
    lines.addAll(CellDifferences.lines(pair));
    lines.addAll(BackgroundDifferences.lines(pair));
    lines.addAll(origins(pair.before(), pair.after()));
    return lines;
  }

  private static List<String> dates(String verb, Network with, Network without) {
    List<String> dates =
        with.dates().stream()
            .filter(date -> !without.dates().contains(date))
            .map(LocalDate::toString)
            .toList();
    return dates.isEmpty() ? List.of() : List.of(verb + ChangeWording.several("date", dates));
  }

  /** Only stated origins: the others follow from values, which have their own lines. */
  private static List<String> origins(Network before, Network after) {
    Set<String> keys = new TreeSet<>(before.origins().stated().keySet());
    keys.addAll(after.origins().stated().keySet());
    Changes changes = new Changes();
    for (String key : keys) {
      changes.of(key.replace('_', ' '), before.origin(key).id(), after.origin(key).id());
    }
    return changes.about("origins");
  }

  private static List<String> settings(Network before, Network after) {
    return new Changes()
        .of("Day:", slots(before.day()), slots(after.day()))
        .of("Time zone:", before.day().timezone().getId(), after.day().timezone().getId())
        .of("Currency:", before.currency(), after.currency())
        .of("Objective:", before.objective().id(), after.objective().id())
        .lines();
  }

  private static String slots(Day day) {
    return Wording.counted(day.slots(), "slot")
        + " of "
        + Wording.counted(day.slotMinutes(), "minute");
  }

  private static Changes changes(List<Parameter> parameters, NetworkPair pair) {
    Changes changes = new Changes();
    parameters.forEach(
        it -> changes.of(it.words(), shown(it, pair.before()), shown(it, pair.after())));
    return changes;
  }

  private static String shown(Parameter parameter, Network network) {
    Double value = network.parameters().get(parameter);
    return value == null ? "none" : parameter.show(value);
  }

  private static List<String> contracts(NetworkPair pair) {
    List<String> lines = new ArrayList<>(pair.contracts().lines());
    for (int position : pair.contracts().kept()) {
      Contract before = pair.before().contracts().get(position);
      Contract after = pair.after().contracts().get(pair.contracts().partner(position));
      lines.addAll(
          new Changes()
              .of("weight", before.weight(), after.weight())
              .of("steepness", before.lambda(), after.lambda())
              .about(named("contract", after.id())));
    }
    return lines;
  }

  private static List<String> applications(NetworkPair pair) {
    List<String> lines = new ArrayList<>(pair.applications().lines());
    for (int position : pair.applications().kept()) {
      Application before = pair.before().applications().get(position);
      Application after = pair.after().applications().get(pair.applications().partner(position));
      String unit = after.listPrice() == null ? "" : pair.after().currency();
      lines.addAll(
          new Changes()
              .of("list price", price(before), price(after), unit)
              .when(
                  before.realtime() != after.realtime(),
                  after.realtime() ? "now real-time" : "no longer real-time")
              .about(named("application", after.id())));
    }
    return lines;
  }

  private static String price(Application application) {
    return application.listPrice() == null ? "none" : Wording.plain(application.listPrice());
  }
}
