package offpeak.server.scenario;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.server.database.CopyReader;
import offpeak.server.database.CopyWriter;
import offpeak.server.database.Sql;
import offpeak.work.Work;

/** The tables of customers, their batches, and the stretches that make up each revision. */
final class CustomerTables {
  /** Short queries keep the planner on the index, and let a load be cancelled between them. */
  private static final int ROWS_PER_QUERY = 1 << 14;

  private final Connection connection;

  CustomerTables(Connection connection) {
    this.connection = connection;
  }

  /** Writes the customers that the layout calls new, and returns it with their batch filled in. */
  List<Stretch> writeNew(KeyedNetwork network, Customers customers, List<Stretch> layout)
      throws SQLException {
    if (layout.stream().noneMatch(stretch -> stretch.batch() == Stretch.NEW_BATCH)) {
      return layout;
    }
    long batch = Sql.number(connection, "insert into customer_batch default values returning id");
    CustomerRow row = new CustomerRow(network);
    List<Stretch> stored = new ArrayList<>();
    CopyWriter.copy(
        connection,
        "customer",
        out -> {
          int start = 0;
          for (Stretch stretch : layout) {
            boolean isNew = stretch.batch() == Stretch.NEW_BATCH;
            for (int i = 0; isNew && i < stretch.size(); i++) {
              out.row().bigint(batch).integer(stretch.first() + i);
              row.take(customers, start + i).writeTo(out);
            }
            stored.add(isNew ? new Stretch(batch, stretch.first(), stretch.size()) : stretch);
            start += stretch.size();
          }
        });
    return stored;
  }

  void writeStretches(long revision, List<Stretch> stretches) throws SQLException {
    CopyWriter.copy(
        connection,
        "customer_stretch",
        out -> {
          for (int ordinal = 0; ordinal < stretches.size(); ordinal++) {
            Stretch stretch = stretches.get(ordinal);
            out.row().bigint(revision).integer(ordinal).bigint(stretch.batch());
            out.integer(stretch.first()).integer(stretch.size());
          }
        });
  }

  List<Stretch> stretches(long revision) throws SQLException {
    return Sql.list(
        connection,
        "select batch_id, first, size from customer_stretch where revision_id = ? order by ordinal",
        row -> new Stretch(row.getLong(1), row.getInt(2), row.getInt(3)),
        revision);
  }

  Customers read(KeyedNetwork network, List<Stretch> stretches, Work work) throws SQLException {
    CustomersBuilder builder = new CustomersBuilder(network.network());
    CustomerRow row = new CustomerRow(network);
    double total = stretches.stream().mapToInt(Stretch::size).sum();
    long read = 0;
    for (Stretch stretch : stretches) {
      for (int from = stretch.first(); from < stretch.end(); from += ROWS_PER_QUERY) {
        int to = Math.min(stretch.end(), from + ROWS_PER_QUERY);
        String query =
            "select %s from customer where batch_id = %s and position >= %s and position < %s order by position"
                .formatted(CustomerRow.COLUMNS, stretch.batch(), from, to);
        read += CopyReader.copy(connection, query, in -> row.read(in).addTo(builder));
        work.progress(read / total);
      }
    }
    return builder.build();
  }

  /** Deletes the customers that no revision has any longer. */
  void deleteUnused() throws SQLException {
    // Two clones that were deleted at once would each leave the customers to the other.
    Sql.execute(connection, "select pg_advisory_xact_lock('customer'::regclass::bigint)");
    Sql.execute(
        connection,
        """
        with unused as (
          delete from customer_batch
          where not exists (select from customer_stretch where batch_id = customer_batch.id)
          returning id)
        delete from customer where batch_id = any (array(select id from unused))
        """);
  }
}
