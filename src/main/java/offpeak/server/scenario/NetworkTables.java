package offpeak.server.scenario;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import offpeak.formats.OriginsJson;
import offpeak.formats.ParametersJson;
import offpeak.model.Application;
import offpeak.model.Background;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.server.database.CopyReader;
import offpeak.server.database.CopyWriter;
import offpeak.simulation.Baseline;
import org.jspecify.annotations.Nullable;

/** The tables of one revision's contracts, applications, cells, background and baseline. */
final class NetworkTables {
  private static final String BACKGROUND = "background";
  private static final String BASELINE = "baseline";

  /** No id holds a line break. */
  private static final String BETWEEN_MEMBERS = "\n";

  private interface EntryWriter<T> {
    void write(CopyWriter out, T entry) throws SQLException;
  }

  private record Entries<T>(List<T> list, int[] keys) {}

  private final Connection connection;
  private final Revision revision;

  NetworkTables(Connection connection, Revision revision) {
    this.connection = connection;
    this.revision = revision;
  }

  void write(KeyedNetwork keyed, Baseline baseline) throws SQLException {
    Network network = keyed.network();
    writeEntries(
        "contract",
        new Entries<>(network.contracts(), keyed.keys().contracts()),
        (out, it) -> out.text(it.id()).number(it.weight()).number(it.lambda()));
    writeEntries(
        "application",
        new Entries<>(network.applications(), keyed.keys().applications()),
        (out, it) -> out.text(it.id()).bool(it.realtime()).number(it.listPrice()));
    writeEntries(
        "cell",
        new Entries<>(network.cells(), keyed.keys().cells()),
        (out, it) -> {
          out.text(it.id()).integer(it.capacity()).integer(it.threshold());
          out.number(it.lat()).number(it.lon()).text(it.capacityOrigin().id());
          out.text(String.join(BETWEEN_MEMBERS, it.members()));
        });
    Background background = network.datedBackground();
    writeLoads(BACKGROUND, network, background.parts(), background::part);
    List<@Nullable LocalDate> days = days();
    writeLoads(BASELINE, network, days, date -> baseline.priced().get(days.indexOf(date)));
  }

  KeyedNetwork read() throws SQLException {
    Entries<Contract> contracts =
        readEntries(
            "contract", "weight, lambda", in -> new Contract(in.text(), in.number(), in.number()));
    Entries<Application> applications =
        readEntries(
            "application",
            "realtime, list_price",
            in -> new Application(in.text(), in.bool(), in.numberOrNull()));
    Entries<Cell> cells =
        readEntries(
            "cell", "capacity, threshold, lat, lon, capacity_origin, members", NetworkTables::cell);
    Network bare =
        Network.of(
            revision.day(), revision.currency, contracts.list, applications.list, cells.list);
    Function<@Nullable LocalDate, Loads> stored = readLoads(BACKGROUND, bare);
    SortedMap<LocalDate, Loads> byDate = new TreeMap<>();
    revision.dates.forEach(date -> byDate.put(date, stored.apply(date)));
    Network network =
        bare.withObjective(revision.objective)
            .withParameters(ParametersJson.read(revision.parameters))
            .withDatedBackground(new Background(stored.apply(null), byDate))
            .withOrigins(OriginsJson.parse(revision.origins));
    return new KeyedNetwork(network, new Keys(cells.keys, contracts.keys, applications.keys));
  }

  Baseline readBaseline(Network network) throws SQLException {
    return new Baseline(network, days().stream().map(readLoads(BASELINE, network)).toList());
  }

  /** The dates, or null for the one day. */
  private List<@Nullable LocalDate> days() {
    return revision.dates.isEmpty()
        ? Collections.singletonList(null)
        : new ArrayList<>(revision.dates);
  }

  private static Cell cell(CopyReader in) {
    return new Cell(
        in.text(),
        in.integer(),
        in.integer(),
        in.numberOrNull(),
        in.numberOrNull(),
        Origin.of(in.text()),
        in.text().lines().toList());
  }

  private <T> void writeEntries(String table, Entries<T> entries, EntryWriter<T> writer)
      throws SQLException {
    CopyWriter.copy(
        connection,
        table,
        out -> {
          for (int position = 0; position < entries.keys.length; position++) {
            out.row().bigint(revision.id).integer(position).integer(entries.keys[position]);
            writer.write(out, entries.list.get(position));
          }
        });
  }

  private <T> Entries<T> readEntries(String table, String columns, Function<CopyReader, T> reader)
      throws SQLException {
    List<T> list = new ArrayList<>();
    IntArrayList keys = new IntArrayList();
    CopyReader.copy(
        connection,
        "select key, id, %s from %s where revision_id = %s order by position"
            .formatted(columns, table, revision.id),
        in -> {
          keys.add(in.integer());
          list.add(reader.apply(in));
        });
    return new Entries<>(list, keys.toIntArray());
  }

  private void writeLoads(
      String table,
      Network network,
      List<@Nullable LocalDate> dates,
      Function<@Nullable LocalDate, Loads> loads)
      throws SQLException {
    CopyWriter.copy(
        connection,
        table,
        out -> {
          for (LocalDate date : dates) {
            writeRows(out, network, date, loads.apply(date));
          }
        });
  }

  private void writeRows(CopyWriter out, Network network, @Nullable LocalDate date, Loads loads)
      throws SQLException {
    int contracts = network.contracts().size();
    int[] day = new int[network.slots()];
    int[] nobody = new int[network.slots()];
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int cell = 0; cell < network.cells().size(); cell++) {
        for (int slot = 0; slot < day.length; slot++) {
          day[slot] = loads.users(klass, network.node(cell, slot));
        }
        if (!Arrays.equals(day, nobody)) {
          out.row().bigint(revision.id).integer(klass / contracts).integer(klass % contracts);
          out.integer(cell).integers(day, day.length).date(date);
        }
      }
    }
  }

  /** The loads of each date, or with null those that have none. */
  private Function<@Nullable LocalDate, Loads> readLoads(String table, Network network)
      throws SQLException {
    Map<@Nullable LocalDate, int[][]> users = new HashMap<>();
    CopyReader.copy(
        connection,
        "select date, application * %s + contract, cell, users from %s where revision_id = %s"
            .formatted(network.contracts().size(), table, revision.id),
        in -> {
          int[][] ofDate =
              users.computeIfAbsent(
                  in.dateOrNull(), date -> new int[network.classes()][network.nodes()]);
          int[] ofClass = ofDate[in.integer()];
          in.integers(ofClass, in.integer() * revision.slots);
        });
    Loads none = Loads.none(network.classes(), network.nodes());
    return date -> users.containsKey(date) ? new Loads(users.get(date)) : none;
  }
}
