package offpeak.formats;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.Day;
import offpeak.model.Economics;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Origin;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Collects the parts of one scenario file, in whatever order they come. */
final class ScenarioReader {
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "dates",
          "slots",
          "slot_minutes",
          "timezone",
          "currency",
          "objective",
          "behaviour",
          "economics",
          "origins",
          "contracts",
          "applications",
          "cells",
          "background",
          "customers");
  private static final List<String> NEEDED_BY_CUSTOMERS =
      List.of("slots", "contracts", "applications", "cells");
  private static final List<String> CONTRACT_KEYS = List.of("id", "weight", "lambda");
  private static final List<String> APPLICATION_KEYS = List.of("id", "realtime", "list_price");
  private static final List<String> CELL_KEYS =
      List.of(
          "id", "capacity", "threshold", "lat", "lon", "estimated", "capacity_origin", "members");
  private static final String DEFAULT_CURRENCY = "EUR";

  private final Runnable onePassIsEnough;
  private final ObjectNode values = JsonNodeFactory.instance.objectNode();
  private final Entry head = Entry.root(values);
  private final List<Contract> contracts = new ArrayList<>();
  private final List<Application> applications = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final BackgroundRows background = new BackgroundRows();
  private @Nullable Customers customers;

  /** Takes what to do as soon as it is clear that no second pass will be needed. */
  ScenarioReader(Runnable onePassIsEnough) {
    this.onePassIsEnough = onePassIsEnough;
  }

  ScenarioReader firstPass(JsonReader json) throws IOException {
    Versioned.read(json, Versioned.WITH_DATES, values, key -> stream(json, key));
    for (String key : List.of("slots", "contracts", "applications", "cells", "customers")) {
      if (!values.has(key)) {
        throw JsonFaults.missing(key);
      }
    }
    return this;
  }

  boolean lacksCustomers() {
    return customers == null;
  }

  ScenarioReader secondPass(JsonReader json) throws IOException {
    json.object(
        "the file",
        JsonNodeFactory.instance.objectNode(),
        key -> key.equals("customers") ? readCustomers(json) : json.skip());
    return this;
  }

  Scenario scenario() {
    ZoneId zone = Day.zone(head.get("timezone", Values::text, "UTC"));
    Day day = new Day(head.whole("slots"), head.whole("slot_minutes"), zone);
    String currency = head.get("currency", Values::text, DEFAULT_CURRENCY);
    Network bare = Network.of(day, currency, contracts, applications, cells);
    Network network =
        bare.withObjective(
                Objective.of(head.get("objective", Values::text, Objective.SATISFACTION.id())))
            .withBehaviour(
                head.has("behaviour")
                    ? ParametersJson.behaviour(head.entry("behaviour"))
                    : Behaviour.DEFAULT)
            .withEconomics(
                head.has("economics")
                    ? ParametersJson.economics(head.entry("economics"))
                    : Economics.UNKNOWN)
            .withDatedBackground(background.loads(bare, dates()))
            .withOrigins(head.get("origins", OriginsJson::read, Map.of()));
    String name = head.get("name", Values::text, "Unnamed scenario");
    return new Scenario(name, network, Objects.requireNonNull(customers));
  }

  private List<LocalDate> dates() {
    List<LocalDate> dates = head.has("dates") ? head.list("dates", Values::date) : List.of();
    Limits.requireAtMost(dates.size(), Limits.DATES, "dates");
    for (int i = 1; i < dates.size(); i++) {
      if (!dates.get(i).isAfter(dates.get(i - 1))) {
        throw new BadInputException(
            "dates must ascend, each once, but %s follows %s"
                .formatted(dates.get(i), dates.get(i - 1)));
      }
    }
    return dates;
  }

  private boolean stream(JsonReader json, String key) throws IOException {
    switch (key) {
      case "contracts" -> collect(json, "contract", contracts, Limits.CLASSES, this::contract);
      case "applications" ->
          collect(json, "application", applications, Limits.CLASSES, this::application);
      case "cells" -> collect(json, "cell", cells, Limits.CELLS, this::cell);
      case "background" -> {
        if (!json.parser().hasToken(JsonToken.VALUE_NULL)) {
          json.entries(key, BackgroundRows.KIND, background::add);
        }
      }
      case "customers" -> readOrPassCustomers(json);
      case "method", "discounts" ->
          throw new BadInputException("this is a result file, where a scenario file is needed");
      default -> {
        if (!KEYS.contains(key)) {
          throw JsonFaults.located(
              JsonFaults.unknown(key, KEYS), json.parser().currentTokenLocation());
        }
        return false;
      }
    }
    return true;
  }

  private void readOrPassCustomers(JsonReader json) throws IOException {
    if (NEEDED_BY_CUSTOMERS.stream().allMatch(values::has)) {
      onePassIsEnough.run();
      readCustomers(json);
      return;
    }
    json.list(
        "customers",
        position -> {
          Limits.requireAtMost(position, Limits.CUSTOMER_ROWS, "customer rows or more");
          json.skip();
        });
  }

  /** Customers refer only to positions, so the rest of the network may still be unknown. */
  private boolean readCustomers(JsonReader json) throws IOException {
    Day slots = new Day(head.whole("slots"), 1, Day.UTC);
    Network outline = Network.of(slots, DEFAULT_CURRENCY, contracts, applications, cells);
    customers = new CustomersReader(json, outline).read();
    return true;
  }

  private static <T> void collect(
      JsonReader json, String kind, List<T> into, int limit, Function<Entry, T> reader)
      throws IOException {
    String tooMany = kind + "s or more";
    json.entries(
        kind + "s",
        kind,
        entry -> {
          into.add(reader.apply(entry));
          Limits.requireAtMost(into.size(), limit, tooMany);
        });
  }

  private Contract contract(Entry entry) {
    entry.only(CONTRACT_KEYS);
    return new Contract(entry.text("id"), entry.number("weight"), entry.number("lambda"));
  }

  private Application application(Entry entry) {
    entry.only(APPLICATION_KEYS);
    return new Application(
        entry.text("id"), entry.flag("realtime"), entry.numberOrNull("list_price"));
  }

  private Cell cell(Entry entry) {
    entry.only(CELL_KEYS);
    return new Cell(
        entry.text("id"),
        entry.whole("capacity"),
        entry.whole("threshold"),
        entry.numberOrNull("lat"),
        entry.numberOrNull("lon"),
        entry.get(
            "capacity_origin",
            OriginsJson::origin,
            entry.flag("estimated") ? Origin.GUESSED : Origin.GIVEN),
        entry.has("members") ? entry.list("members", Values::text) : List.of());
  }
}
