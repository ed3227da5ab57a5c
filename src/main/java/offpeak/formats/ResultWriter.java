package offpeak.formats;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import offpeak.model.Cell;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.NodeLoads;
import offpeak.model.Plan;
import offpeak.model.Result;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.model.Simulated;

/** Writes a result file. */
final class ResultWriter {
  private final Network network;
  private final JsonWriter json;

  ResultWriter(Network network, JsonWriter json) {
    this.network = network;
    this.json = json;
  }

  void write(Result result) throws IOException {
    json.object().block();
    json.key(Versioned.KEY).value(Versioned.FORMAT);
    json.key("method").value(result.settings().method().id());
    SettingsJson.writeMembers(result.settings(), json.key("settings").object());
    json.end();
    json.key("slot_minutes").value(network.day().slotMinutes());
    json.key("currency").value(network.currency());
    json.key("solve_seconds").value(result.solveSeconds());
    if (!Double.isNaN(result.baseline().objective())) {
      json.key("baseline").object();
      writeScore(result.baseline());
      json.end();
    }
    if (result.plan() != null) {
      writePlan(result.plan(), result.settings().dates().listed());
    }
    if (result.pilot() != null) {
      PilotJson.write(PilotJson.toTree(result.pilot()), json.key(PilotJson.KEY));
    }
    if (result.backtest() != null) {
      BacktestJson.write(result.backtest(), json.key(BacktestJson.KEY));
    }
    if (result.simulated() != null) {
      writeSimulated(result.simulated());
    }
    writeDiscounts(result.schedule());
    json.end();
  }

  private void writeScore(Score score) throws IOException {
    json.key("objective").value(score.objective()).key("overload").value(score.meanOverload());
  }

  private void writeDiscounts(Schedule schedule) throws IOException {
    json.key("discounts").list().block();
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int node = 0; node < network.nodes(); node++) {
        if (schedule.discount(klass, node) > 0) {
          startRow(klass, node).key("discount").value(schedule.discount(klass, node)).end();
        }
      }
    }
    json.end();
  }

  private void writePlan(Plan plan, List<LocalDate> dates) throws IOException {
    json.key("plan").object().block();
    writeScore(plan.score());
    json.key("spend").value(plan.spend());
    if (plan.upperBound() != null) {
      json.key("upper_bound").value(plan.upperBound());
    }
    boolean dated = dates.size() == 1 && network.dates().contains(dates.get(0));
    writeOverloaded(
        plan, dated ? network.datedBackground().on(dates.get(0)) : network.background());
    json.key("loads").list().block();
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int node = 0; node < network.nodes(); node++) {
        if (plan.loads().users(klass, node) > 0) {
          startRow(klass, node).key("users").value(plan.loads().users(klass, node)).end();
        }
      }
    }
    json.end().end();
  }

  private void writeOverloaded(Plan plan, Loads background) throws IOException {
    json.key("overloaded").list().block();
    for (int node = 0; node < network.nodes(); node++) {
      Cell cell = network.cellOf(node);
      int users = plan.loads().total(node) + background.total(node);
      if (users > cell.capacity()) {
        json.object().key("cell").value(cell.id()).key("slot").value(network.slotOf(node));
        json.key("users").value(users).key("capacity").value(cell.capacity()).end();
      }
    }
    json.end();
  }

  private JsonWriter startRow(int klass, int node) throws IOException {
    json.object().key("application").value(network.applicationOf(klass).id());
    json.key("contract").value(network.contractOf(klass).id());
    return json.key("cell")
        .value(network.cellOf(node).id())
        .key("slot")
        .value(network.slotOf(node));
  }

  private void writeSimulated(Simulated simulated) throws IOException {
    ReportJson.writeMembers(simulated.report(), json.key("simulated").object().block());
    json.key("loads").list().block();
    for (int cell = 0; cell < network.cells().size(); cell++) {
      json.object().key("cell").value(network.cells().get(cell).id());
      writeDay(simulated.loadsWith(), cell);
      json.key(ReportJson.WITHOUT).object();
      writeDay(simulated.loadsWithout(), cell);
      json.end().end();
    }
    json.end().end();
  }

  private void writeDay(NodeLoads loads, int cell) throws IOException {
    writeSlots("mean", loads.mean(), cell);
    writeSlots("p05", loads.p05(), cell);
    writeSlots("p95", loads.p95(), cell);
  }

  private void writeSlots(String key, double[] byNode, int cell) throws IOException {
    json.key(key).list();
    for (int slot = 0; slot < network.slots(); slot++) {
      json.value(byNode[network.node(cell, slot)]);
    }
    json.end();
  }
}
