package offpeak.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.DateChoice;
import offpeak.model.Limits;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Streams a file's customers into columns. Nearly all of a file's bytes pass through here, so one
 * customer at a time is held in reused buffers, and no message is worded until there is a fault.
 */
final class CustomersReader {
  private static final class Demand {
    int application;
    int requests;
    double sensitivity;
    final double[] preferences;

    Demand(int slots) {
      preferences = new double[slots];
    }
  }

  private final JsonReader json;
  private final JsonParser parser;
  private final CustomersBuilder builder;
  private final IdTable cells;
  private final IdTable contracts;
  private final IdTable applications;
  private final KeyChecklist customerKeys =
      new KeyChecklist(4, "id", "contract", "trajectory", "demands", "count", "date");
  private final KeyChecklist demandKeys =
      new KeyChecklist(4, "application", "requests", "sensitivity", "preferences");

  private final Map<String, LocalDate> dates = new HashMap<>();
  private @Nullable String id;
  private @Nullable LocalDate date;
  private int contract;
  private int count;
  private final int[] trajectory;
  private final Demand[] demands;
  private int demandCount;

  CustomersReader(JsonReader json, Network network) {
    this.json = json;
    this.parser = json.parser();
    this.builder = new CustomersBuilder(network);
    this.cells = new IdTable(network.cellIndex());
    this.contracts = new IdTable(network.contractIndex());
    this.applications = new IdTable(network.applicationIndex());
    this.trajectory = new int[network.slots()];
    // One demand more than there are applications is enough for the builder to find a repeat.
    this.demands = new Demand[network.applications().size() + 1];
    Arrays.setAll(demands, unused -> new Demand(network.slots()));
  }

  Customers read() throws IOException {
    json.list("customers", this::addCustomer);
    return builder.build();
  }

  private void addCustomer(int position) throws IOException {
    if (builder.isFull()) {
      refuseAsTooMany(position);
    }
    int listDepth = parser.getParsingContext().getNestingDepth() - 1;
    json.require(JsonToken.START_OBJECT, "each customer", JsonFaults.OBJECT);
    try {
      readCustomer();
    } catch (BadInputException e) {
      seekId(listDepth);
      throw e.at(id == null ? "customer number " + position : JsonFaults.named("customer", id));
    }
    builder.date(date).customer(Objects.requireNonNull(id), contract, count, trajectory);
    for (int i = 0; i < demandCount; i++) {
      Demand demand = demands[i];
      builder.demand(demand.application, demand.requests, demand.sensitivity, demand.preferences);
    }
  }

  /** Counts the rest, so that the refusal names the heap that the whole file needs. */
  private void refuseAsTooMany(int position) throws IOException {
    int customers = position;
    while (json.skip() && parser.nextToken() != JsonToken.END_ARRAY) {
      Limits.requireAtMost(++customers, Limits.CUSTOMER_ROWS, "customer rows or more");
    }
    builder.requireHeapFor(
        customers, String.format(Locale.ROOT, "reading %,d customers", customers));
  }

  private void readCustomer() throws IOException {
    id = null;
    count = 1;
    date = null;
    customerKeys.start();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      switch (customerKeys.tick(key)) {
        case "id" -> id = text(key).getText();
        case "contract" -> contract = contracts.position(text(key));
        case "count" -> count = value == JsonToken.VALUE_NULL ? 1 : whole(key);
        case "date" -> date = value == JsonToken.VALUE_NULL ? null : date(text(key).getText());
        case "trajectory" -> readTrajectory();
        default -> readDemands();
      }
    }
    customerKeys.finish();
  }

  private LocalDate date(String text) {
    Limits.requireAtMost(dates.size(), Limits.DATES, "dates or more");
    return dates.computeIfAbsent(text, DateChoice::date);
  }

  private void readTrajectory() throws IOException {
    json.require(JsonToken.START_ARRAY, "trajectory", JsonFaults.LIST);
    int slot = 0;
    for (; parser.nextToken() != JsonToken.END_ARRAY; slot++) {
      int cell = cells.position(text("each cell of the trajectory"));
      if (slot < trajectory.length) {
        trajectory[slot] = cell;
      }
    }
    requireAllSlots("trajectory", slot);
  }

  private void readDemands() throws IOException {
    json.require(JsonToken.START_ARRAY, "demands", JsonFaults.LIST);
    demandCount = 0;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      json.require(JsonToken.START_OBJECT, "each demand", JsonFaults.OBJECT);
      if (demandCount == demands.length) {
        json.skip();
        continue;
      }
      try {
        readDemand(demands[demandCount++]);
      } catch (BadInputException e) {
        throw e.at("demand number " + demandCount);
      }
    }
  }

  private void readDemand(Demand demand) throws IOException {
    demandKeys.start();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      switch (demandKeys.tick(key)) {
        case "application" -> demand.application = applications.position(text(key));
        case "requests" -> demand.requests = whole(key);
        case "sensitivity" -> demand.sensitivity = Values.number(json.shallow(), key);
        default -> readPreferences(demand.preferences);
      }
    }
    demandKeys.finish();
  }

  private void readPreferences(double[] preferences) throws IOException {
    json.require(JsonToken.START_ARRAY, "preferences", JsonFaults.LIST);
    int slot = 0;
    for (JsonToken token; (token = parser.nextToken()) != JsonToken.END_ARRAY; slot++) {
      double preference = CustomersBuilder.RULED_OUT;
      if (token != JsonToken.VALUE_NULL) {
        preference = token.isNumeric() ? Decimals.of(parser) : Double.NaN;
        if (!Double.isFinite(preference)) {
          throw json.wrongType("the preference of slot " + slot, JsonFaults.NUMBER + " or null");
        }
      }
      if (slot < preferences.length) {
        preferences[slot] = preference;
      }
    }
    requireAllSlots("preferences", slot);
  }

  private void requireAllSlots(String what, int length) {
    if (length != trajectory.length) {
      throw JsonFaults.wrongLength(what, length, trajectory.length);
    }
  }

  private JsonParser text(String what) throws IOException {
    json.require(JsonToken.VALUE_STRING, what, JsonFaults.TEXT);
    return parser;
  }

  private int whole(String what) throws IOException {
    return Values.whole(json.shallow(), what);
  }

  /**
   * After a fault, reads on to the customer's id if that comes later, to name it in the message.
   */
  private void seekId(int listDepth) throws IOException {
    try {
      while (id == null && parser.getParsingContext().getNestingDepth() > listDepth) {
        if (parser.nextToken() == JsonToken.VALUE_STRING
            && parser.getParsingContext().getNestingDepth() == listDepth + 1
            && "id".equals(parser.currentName())) {
          id = parser.getText();
        }
      }
    } catch (JsonProcessingException | BadInputException laterFault) {
      id = null;
    }
  }
}
