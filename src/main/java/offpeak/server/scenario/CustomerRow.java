package offpeak.server.scenario;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Network;
import offpeak.server.database.CopyReader;
import offpeak.server.database.CopyWriter;
import org.jspecify.annotations.Nullable;

/** One customer as its table holds it, in buffers that serve for one customer after another. */
final class CustomerRow {
  static final String COLUMNS =
      "contract, count, id, trajectory, applications, requests, sensitivities, option_counts,"
          + " option_slots, option_preferences, date";

  private final Keys keys;
  private final Keys positions;
  private final int contracts;
  private final int[] trajectory;
  private final int[] applications;
  private final int[] requests;
  private final double[] sensitivities;
  private final int[] optionCounts;
  private final int[] optionSlots;
  private final double[] optionPreferences;
  private final double[] preferenceBySlot;
  private String id = "";
  private @Nullable LocalDate date;
  private int contract;
  private int count;
  private int demands;
  private int options;

  CustomerRow(KeyedNetwork keyed) {
    Network network = keyed.network();
    int mostDemands = network.applications().size();
    keys = keyed.keys();
    positions = keys.positions();
    contracts = network.contracts().size();
    trajectory = new int[network.slots()];
    applications = new int[mostDemands];
    requests = new int[mostDemands];
    sensitivities = new double[mostDemands];
    optionCounts = new int[mostDemands];
    optionSlots = new int[mostDemands * network.slots()];
    optionPreferences = new double[optionSlots.length];
    preferenceBySlot = new double[network.slots()];
  }

  CustomerRow take(Customers customers, int customer) {
    id = customers.id(customer);
    date = customers.date(customer);
    contract = keys.contracts()[customers.contract(customer)];
    count = customers.count(customer);
    for (int slot = 0; slot < trajectory.length; slot++) {
      trajectory[slot] = keys.cells()[customers.cell(customer, slot)];
    }
    int firstDemand = customers.firstDemand(customer);
    demands = customers.firstDemand(customer + 1) - firstDemand;
    for (int own = 0; own < demands; own++) {
      int demand = firstDemand + own;
      applications[own] = keys.applications()[customers.klass(demand) / contracts];
      requests[own] = customers.requests(demand);
      sensitivities[own] = customers.sensitivity(demand);
      optionCounts[own] = customers.firstOption(demand + 1) - customers.firstOption(demand);
    }
    int firstOption = customers.firstOption(firstDemand);
    options = customers.firstOption(firstDemand + demands) - firstOption;
    for (int own = 0; own < options; own++) {
      optionSlots[own] = customers.slot(firstOption + own);
      optionPreferences[own] = customers.preference(firstOption + own);
    }
    return this;
  }

  void writeTo(CopyWriter out) throws SQLException {
    out.integer(contract).integer(count).text(id).integers(trajectory, trajectory.length);
    out.integers(applications, demands).integers(requests, demands);
    out.numbers(sensitivities, demands).integers(optionCounts, demands);
    out.integers(optionSlots, options).numbers(optionPreferences, options).date(date);
  }

  CustomerRow read(CopyReader in) {
    contract = in.integer();
    count = in.integer();
    id = in.text();
    in.integers(trajectory, 0);
    demands = in.integers(applications, 0);
    in.integers(requests, 0);
    in.numbers(sensitivities);
    in.integers(optionCounts, 0);
    options = in.integers(optionSlots, 0);
    in.numbers(optionPreferences);
    date = in.dateOrNull();
    return this;
  }

  /** Uses the row up: its trajectory turns from keys into positions. */
  void addTo(CustomersBuilder builder) {
    for (int slot = 0; slot < trajectory.length; slot++) {
      trajectory[slot] = positions.cells()[trajectory[slot]];
    }
    builder.date(date).customer(id, positions.contracts()[contract], count, trajectory);
    int option = 0;
    for (int demand = 0; demand < demands; demand++) {
      Arrays.fill(preferenceBySlot, CustomersBuilder.RULED_OUT);
      for (int end = option + optionCounts[demand]; option < end; option++) {
        preferenceBySlot[optionSlots[option]] = optionPreferences[option];
      }
      int application = positions.applications()[applications[demand]];
      builder.demand(application, requests[demand], sensitivities[demand], preferenceBySlot);
    }
  }

  void addTo(Fingerprint print) {
    print.add(id).add(contract).add(count).add(trajectory, trajectory.length);
    print.add(applications, demands).add(requests, demands).add(sensitivities, demands);
    print.add(optionCounts, demands).add(optionSlots, options).add(optionPreferences, options);
    if (date != null) {
      print.add(date.toString());
    }
  }

  boolean sameAs(CustomerRow other) {
    return id.equals(other.id)
        && Objects.equals(date, other.date)
        && contract == other.contract
        && count == other.count
        && Arrays.equals(trajectory, other.trajectory)
        && Arrays.equals(applications, 0, demands, other.applications, 0, other.demands)
        && Arrays.equals(requests, 0, demands, other.requests, 0, demands)
        && Arrays.equals(sensitivities, 0, demands, other.sensitivities, 0, demands)
        && Arrays.equals(optionCounts, 0, demands, other.optionCounts, 0, demands)
        && Arrays.equals(optionSlots, 0, options, other.optionSlots, 0, options)
        && Arrays.equals(optionPreferences, 0, options, other.optionPreferences, 0, options);
  }
}
