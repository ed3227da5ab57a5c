package offpeak.server.editing.network;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.editing.BackgroundEdits;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.server.editing.Addresses;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** One class's background users in one cell, for each slot: on one date, or with none on all. */
public record BackgroundRow(
    String cell, String application, String contract, int[] load, @Nullable LocalDate date) {
  static final List<String> KEYS = List.of("cell", "application", "contract", "load", "date");

  /** How an address names the rows without a date. */
  static final String EVERY_DATE = "all";

  static BackgroundRow of(Network network, int cell, int klass, @Nullable LocalDate date) {
    return new BackgroundRow(
        network.cells().get(cell).id(),
        network.applicationOf(klass).id(),
        network.contractOf(klass).id(),
        network.backgroundDay(klass, cell, date),
        date);
  }

  /** A row for each class, also for those without users. */
  static List<BackgroundRow> ofCell(Network network, String cell, @Nullable LocalDate date) {
    int position = network.cellIndex().require(cell);
    return IntStream.range(0, network.classes())
        .mapToObj(klass -> of(network, position, klass, date))
        .toList();
  }

  /** The row that the fields name, with a load as it was typed. An empty entry is 0. */
  static BackgroundRow read(Fields place, List<String> load) {
    int[] users = new int[load.size()];
    Arrays.setAll(users, slot -> FieldText.integer(load.get(slot), "the load of slot " + slot, 0));
    return new BackgroundRow(
        place.text("cell"),
        place.text("application"),
        place.text("contract"),
        users,
        date(place.text("date")));
  }

  static @Nullable LocalDate date(@Nullable String text) {
    return EVERY_DATE.equals(text) ? null : FieldText.dateOrNull(text, "date");
  }

  public String dateChoice() {
    return date == null ? EVERY_DATE : date.toString();
  }

  public long total() {
    return Arrays.stream(load).asLongStream().sum();
  }

  /** The address of its form, within the scenario. */
  public String address() {
    return address(cell, application, contract, dateChoice());
  }

  public String scalingAddress() {
    return address().replace("/background?", "/background/adjustment?");
  }

  static String address(
      @Nullable String cell, @Nullable String application, @Nullable String contract, String date) {
    String ofCell = Addresses.with("/background", "cell", cell);
    String ofClass =
        Addresses.with(Addresses.with(ofCell, "application", application), "contract", contract);
    return Addresses.with(ofClass, "date", date);
  }

  Scenario putInto(Scenario scenario) {
    Network network = scenario.network();
    int klass = network.requireClass(application, contract);
    return BackgroundEdits.set(scenario, klass, cell, date, load);
  }
}
