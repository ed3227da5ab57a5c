package offpeak.server.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Status;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * JDBC beside Panache. A connection is only ever held by a transaction, and all within that share
 * it, so no thread waits for a connection while it holds one.
 */
@ApplicationScoped
public class Database {
  /** Work on a connection that gives a value. */
  @FunctionalInterface
  public interface Query<T> {
    T on(Connection connection) throws SQLException;
  }

  /** Work on a connection. */
  @FunctionalInterface
  public interface Change {
    void on(Connection connection) throws SQLException;
  }

  private final DataSource pool;

  Database(DataSource pool) {
    this.pool = pool;
  }

  /** Whether a failure says that the database cannot be reached, and so may pass by itself. */
  public static boolean isAway(Throwable failure) {
    return ExceptionUtils.stream(failure)
        .anyMatch(cause -> cause instanceof SQLException sql && isAway(sql.getSQLState()));
  }

  /**
   * Class 08 is a lost connection, 57P a server that is stopping or starting, and 53300 one with no
   * connection to spare. The pool's own faults, such as too long a wait, have no state.
   */
  private static boolean isAway(@Nullable String state) {
    return state == null
        || state.startsWith("08")
        || state.startsWith("57P")
        || state.equals("53300");
  }

  static boolean inTransaction() {
    return QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION;
  }

  /** Joins the caller's transaction, or has one of its own. */
  public <T> T query(Query<T> query) {
    return inTransaction()
        ? run(query)
        : QuarkusTransaction.joiningExisting().call(() -> run(query));
  }

  private <T> T run(Query<T> query) {
    try (Connection connection = pool.getConnection()) {
      return query.on(connection);
    } catch (SQLException e) {
      throw new PersistenceException(e);
    }
  }

  public void change(Change change) {
    query(
        connection -> {
          change.on(connection);
          return true;
        });
  }

  /** Returns the number of rows changed. */
  public int execute(String sql, @Nullable Object... parameters) {
    return query(connection -> Sql.execute(connection, sql, parameters));
  }

  public <T> List<T> list(String sql, Sql.RowMapper<T> mapper, @Nullable Object... parameters) {
    return query(connection -> Sql.list(connection, sql, mapper, parameters));
  }

  public <T> Optional<T> first(
      String sql, Sql.RowMapper<T> mapper, @Nullable Object... parameters) {
    return list(sql, mapper, parameters).stream().findFirst();
  }
}
