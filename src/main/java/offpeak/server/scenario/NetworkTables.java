package offpeak.server.scenario;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.server.database.CopyReader;
import offpeak.server.database.CopyWriter;

/** The tables of one revision's contracts, applications, cells, background and baseline. */
final class NetworkTables {
  private static final String BACKGROUND = "background";
  private static final String BASELINE = "baseline";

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

  void write(KeyedNetwork keyed, Loads baseline) throws SQLException {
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
          out.number(it.lat()).number(it.lon()).bool(it.estimated());
        });
    writeLoads(BACKGROUND, network, network.background());
    writeLoads(BASELINE, network, baseline);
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
        readEntries("cell", "capacity, threshold, lat, lon, estimated", NetworkTables::cell);
    Network network =
        new Network(
            revision.day(),
            revision.currency,
            revision.objective,
            revision.behaviour(),
            contracts.list,
            applications.list,
            cells.list,
            readLoads(BACKGROUND, contracts.list.size()));
    return new KeyedNetwork(network, new Keys(cells.keys, contracts.keys, applications.keys));
  }

  Loads readBaseline(Network network) throws SQLException {
    return readLoads(BASELINE, network.contracts().size());
  }

  private static Cell cell(CopyReader in) {
    return new Cell(
        in.text(), in.integer(), in.integer(), in.numberOrNull(), in.numberOrNull(), in.bool());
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

  private void writeLoads(String table, Network network, Loads loads) throws SQLException {
    int contracts = network.contracts().size();
    int[] day = new int[network.slots()];
    int[] nobody = new int[network.slots()];
    CopyWriter.copy(
        connection,
        table,
        out -> {
          for (int klass = 0; klass < network.classes(); klass++) {
            for (int cell = 0; cell < network.cells().size(); cell++) {
              for (int slot = 0; slot < day.length; slot++) {
                day[slot] = loads.users(klass, network.node(cell, slot));
              }
              if (!Arrays.equals(day, nobody)) {
                out.row().bigint(revision.id).integer(klass / contracts).integer(klass % contracts);
                out.integer(cell).integers(day, day.length);
              }
            }
          }
        });
  }

  private Loads readLoads(String table, int contracts) throws SQLException {
    int[][] users = new int[revision.classes][revision.cells * revision.slots];
    CopyReader.copy(
        connection,
        "select application * %s + contract, cell, users from %s where revision_id = %s"
            .formatted(contracts, table, revision.id),
        in -> {
          int[] ofClass = users[in.integer()];
          in.integers(ofClass, in.integer() * revision.slots);
        });
    return new Loads(users);
  }
}
