package offpeak.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Satisfaction;
import offpeak.model.Scenario;
import offpeak.model.Score;

/**
 * A network under the loads that its customers make without discounts, if they are exactly as
 * described. A day is a position among the network's dates, or 0 in a scenario of one day.
 */
public final class Baseline {
  private final Network network;
  private final List<Loads> priced;
  private final List<Loads> ownBackground;

  /** Takes the demands' loads on each day. */
  public Baseline(Network network, List<Loads> priced) {
    this.network = network;
    this.priced = List.copyOf(priced);
    this.ownBackground =
        network.hasDates()
            ? List.copyOf(network.datedBackground().byDate().values())
            : List.of(Loads.none(network.classes(), network.nodes()));
    if (priced.size() != ownBackground.size()) {
      throw new IllegalArgumentException("the loads belong to other dates");
    }
  }

  /** Plays one date at a time, so that their customers are never all copied at once. */
  public static Baseline of(Scenario scenario) {
    Network network = scenario.network();
    List<Loads> priced = new ArrayList<>();
    network.dates().forEach(date -> priced.add(Response.baseline(scenario.on(date))));
    return new Baseline(
        network, network.hasDates() ? priced : List.of(Response.baseline(scenario)));
  }

  /** The same with only these of the dates. */
  public Baseline select(List<LocalDate> dates) {
    Network fewer = network.select(dates);
    return dates.isEmpty()
        ? this
        : new Baseline(
            fewer, fewer.dates().stream().map(network.dates()::indexOf).map(priced::get).toList());
  }

  public Network network() {
    return network;
  }

  /** The demands' loads on each day, without background. */
  public List<Loads> priced() {
    return priced;
  }

  public int days() {
    return priced.size();
  }

  public int background(int day, int node) {
    return network.background().total(node) + ownBackground.get(day).total(node);
  }

  /** All users at a node, background included. */
  public int users(int day, int node) {
    return background(day, node) + priced.get(day).total(node);
  }

  public double meanBackground(int node) {
    return IntStream.range(0, days()).mapToDouble(day -> background(day, node)).sum() / days();
  }

  public double meanUsers(int node) {
    long sum = 0;
    for (int day = 0; day < days(); day++) {
      sum += users(day, node);
    }
    return (double) sum / days();
  }

  public int overload(int day, int node) {
    return Math.max(0, users(day, node) - network.cellOf(node).capacity());
  }

  public int poorlyServed(int day, int node) {
    int total = users(day, node);
    int poor = 0;
    for (int klass = 0; klass < network.classes(); klass++) {
      int users =
          network.background().users(klass, node)
              + ownBackground.get(day).users(klass, node)
              + priced.get(day).users(klass, node);
      if (users > 0
          && Satisfaction.of(network, klass, network.cellOf(node), total) < Satisfaction.POOR) {
        poor += users;
      }
    }
    return poor;
  }

  public Score score(int day) {
    return Score.of(
        network.hasDates() ? network.on(network.dates().get(day)) : network, priced.get(day));
  }

  /** The date with the most overload, and of those the earliest. */
  public LocalDate mostOverloaded() {
    return network
        .dates()
        .get(
            Collections.max(
                IntStream.range(0, days()).boxed().toList(),
                Comparator.comparingLong(day -> score(day).overload())));
  }

  /** The mean of the days' scores. */
  public Score score() {
    List<Score> scores = IntStream.range(0, days()).mapToObj(this::score).toList();
    return Score.ofMeans(
        scores.stream().mapToDouble(Score::objective).sum() / days(),
        scores.stream().mapToDouble(Score::overload).sum() / days());
  }
}
