package offpeak.formats;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import offpeak.model.Backtest;
import offpeak.model.BadInputException;
import offpeak.model.Budget;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Plan;
import offpeak.model.Result;
import offpeak.model.ScheduleTransfer;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import org.jspecify.annotations.Nullable;

/** Reads one result file. Keys that it does not know are passed over: others may add their own. */
final class ResultReader {
  private static final List<String> SMALL_KEYS =
      List.of(
          "method",
          "settings",
          "currency",
          "slot_minutes",
          "solve_seconds",
          "baseline",
          BacktestJson.KEY,
          PilotJson.KEY);

  private final JsonReader json;
  private final Network network;
  private final ObjectNode values = JsonNodeFactory.instance.objectNode();
  private final ObjectNode planValues = JsonNodeFactory.instance.objectNode();
  private final ObjectNode simulatedValues = JsonNodeFactory.instance.objectNode();
  private final Entry head = Entry.root(values);
  private final ResultRows rows;
  private final CellLoadRows cellLoads;

  ResultReader(JsonReader json, Network network, @Nullable ScheduleTransfer transfer) {
    this.json = json;
    this.network = network;
    this.rows = new ResultRows(network, transfer);
    this.cellLoads = new CellLoadRows(network);
  }

  Result read() throws IOException {
    Versioned.read(json, values, this::stream);
    if (!values.has("discounts")) {
      throw JsonFaults.missing("discounts");
    }
    requireSameUnits();
    return new Result(
        settings(),
        rows.schedule(),
        head.has("baseline") ? score(head.entry("baseline")) : new Score(Double.NaN, 0),
        plan(),
        simulated(),
        head.get("solve_seconds", Values::number, 0.0),
        backtest(),
        head.has(PilotJson.KEY) ? PilotJson.read(values.path(PilotJson.KEY)) : null);
  }

  private boolean stream(String key) throws IOException {
    switch (key) {
      case "discounts" -> {
        requireSameUnits();
        json.entries(key, "discount", rows::addDiscount);
      }
      case "plan" -> readPart(key, planValues, rows::addPlannedLoad);
      case "simulated" -> readPart(key, simulatedValues, cellLoads::add);
      case "customers" ->
          throw new BadInputException("this is a scenario file, where a result file is needed");
      default -> {
        return !SMALL_KEYS.contains(key) && json.skip();
      }
    }
    return true;
  }

  private void readPart(String part, ObjectNode into, Consumer<Entry> load) throws IOException {
    if (json.parser().hasToken(JsonToken.VALUE_NULL)) {
      return;
    }
    json.object(
        part,
        into,
        key -> {
          if (key.equals("loads")) {
            json.entries(part + ": loads", part + ": load", load);
            return true;
          }
          return key.equals("overloaded") && json.skip();
        });
  }

  /** Slot numbers and amounts would be misread in a scenario that counts in other units. */
  private void requireSameUnits() {
    int minutes = network.day().slotMinutes();
    if (head.get("slot_minutes", Values::whole, minutes) != minutes) {
      throw new BadInputException(
          "the schedule is for slots of %s minutes, but the scenario's have %s"
              .formatted(head.whole("slot_minutes"), minutes));
    }
    if (!head.get("currency", Values::text, network.currency()).equals(network.currency())) {
      throw new BadInputException(
          "the discounts are in %s, but the scenario's prices are in %s"
              .formatted(head.text("currency"), network.currency()));
    }
  }

  private Settings settings() {
    Method method = Method.of(head.get("method", Values::text, Method.MANUAL.id()));
    Settings defaults = Settings.DEFAULT.withMethod(method).withBudget(Budget.NONE);
    return head.has("settings") ? SettingsJson.read(head.entry("settings"), defaults) : defaults;
  }

  private static Score score(Entry entry) {
    return Score.ofMeans(entry.number("objective"), entry.number("overload"));
  }

  private @Nullable Plan plan() {
    Entry plan = Entry.named("plan", planValues);
    if (!plan.has("loads") || !rows.plannedLoadsFit()) {
      return null;
    }
    return new Plan(
        rows.plannedLoads(), score(plan), plan.number("spend"), plan.numberOrNull("upper_bound"));
  }

  private @Nullable Backtest backtest() {
    return values.path(BacktestJson.KEY).has(ReportJson.WITHOUT)
        ? BacktestJson.read(head.entry(BacktestJson.KEY))
        : null;
  }

  private @Nullable Simulated simulated() {
    Entry simulated = Entry.named("simulated", simulatedValues);
    if (!simulated.has(ReportJson.WITHOUT) || !cellLoads.coverTheNetwork()) {
      return null;
    }
    return new Simulated(ReportJson.read(simulated), cellLoads.without(), cellLoads.with());
  }
}
