package offpeak.server.scenario;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import offpeak.formats.OriginsJson;
import offpeak.formats.ParametersJson;
import offpeak.model.Behaviour;
import offpeak.model.Day;
import offpeak.model.Economics;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.server.access.Numbered;
import offpeak.simulation.Baseline;
import offpeak.solver.JobSize;

/**
 * One saved state of a scenario, with the figures that can be shown without loading it. It never
 * changes, but is not marked so: Hibernate fails at a commit if an immutable entity from another
 * session is referred to, as happens when a page finds a revision and then starts a run on it.
 */
@Entity
public class Revision extends Numbered {

  @ManyToOne public StoredScenario scenario;

  /** Counts from 1 within the scenario. */
  public int number;

  public String author;
  public Instant createdAt;

  /** What differs from the revision before, a sentence each. */
  public List<String> changes;

  public int slots;
  public int slotMinutes;
  public String timezone;
  public String currency;

  @Enumerated(EnumType.STRING)
  public Objective objective;

  /** As JSON. */
  String parameters;

  /** None in a scenario of one day. */
  public List<LocalDate> dates;

  /** The stated origins, as JSON. */
  String origins;

  public int cells;
  public int classes;

  /** The customer rows. */
  public int customers;

  /** The people of the mean day. */
  public long people;

  int demands;
  int options;

  /** The classes in which someone makes a request. */
  public List<Integer> demandedClasses;

  public double revenue;
  double baselineObjective;
  long baselineOverload;

  /** Equal for revisions with equal networks and customers, in any scenario. */
  public String fingerprint;

  void describe(Scenario content, Baseline baseline, String contentFingerprint) {
    Network network = content.network();
    slots = network.slots();
    slotMinutes = network.day().slotMinutes();
    timezone = network.day().timezone().getId();
    currency = network.currency();
    objective = network.objective();
    parameters = ParametersJson.toJson(network.parameters());
    dates = network.dates();
    origins = OriginsJson.text(network.origins());
    cells = network.cells().size();
    classes = network.classes();
    customers = content.customers().size();
    people = Math.round(content.peopleADay());
    demands = content.customers().demands();
    options = content.customers().options();
    demandedClasses = Arrays.stream(content.demandedClasses()).boxed().toList();
    revenue = content.revenue();
    Score score = baseline.score();
    baselineObjective = score.objective();
    baselineOverload = score.overload();
    fingerprint = contentFingerprint;
  }

  public Day day() {
    return new Day(slots, slotMinutes, ZoneId.of(timezone));
  }

  public Behaviour behaviour() {
    return Behaviour.of(ParametersJson.read(parameters));
  }

  public Economics economics() {
    return Economics.of(ParametersJson.read(parameters));
  }

  /**
   * The economics of the scenario's latest revision, unless its currency has changed since. They
   * value a result without changing it, so new amounts need no new run.
   */
  public Economics latestEconomics() {
    Revision latest = scenario.current;
    return (latest.currency.equals(currency) ? latest : this).economics();
  }

  public JobSize size() {
    return new JobSize(slots, cells, classes, customers, demands, options).onDates(dates.size());
  }

  /** The customer rows of the mean date. */
  public int customersADay() {
    return customers / Math.max(1, dates.size());
  }

  /** The worth of the response to no discounts. */
  public Score baseline() {
    return new Score(baselineObjective, baselineOverload);
  }

  /** About how much heap the customers take once loaded. */
  public long customerBytes() {
    return customers * (72L + 4L * slots) + 24L * demands + 12L * options;
  }
}
