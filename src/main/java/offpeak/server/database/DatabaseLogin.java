package offpeak.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import offpeak.model.BadInputException;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** Where a PostgreSQL database is, and how to get in. An empty user or password is not sent. */
public record DatabaseLogin(String url, String user, String password) {

  /** The server that {@code OFFPEAK_DB_URL} selects, if it is set. */
  public static Optional<DatabaseLogin> fromEnvironment() {
    Map<String, String> environment = System.getenv();
    String url = environment.getOrDefault("OFFPEAK_DB_URL", "").strip();
    if (url.isEmpty()) {
      return Optional.empty();
    }
    if (!url.startsWith("jdbc:postgresql:") || org.postgresql.Driver.parseURL(url, null) == null) {
      throw new BadInputException(
          "OFFPEAK_DB_URL must be a JDBC address such as jdbc:postgresql://localhost:5432/offpeak");
    }
    return Optional.of(
        new DatabaseLogin(
                url,
                environment.getOrDefault("OFFPEAK_DB_USER", ""),
                environment.getOrDefault("OFFPEAK_DB_PASSWORD", ""))
            .suitedToPooler());
  }

  /**
   * A pooler such as PgBouncer may give each transaction another session, which lacks the
   * statements that the driver has prepared by name. It shows itself by announcing a process id
   * that is not the session's.
   */
  DatabaseLogin suitedToPooler() {
    if (url.contains("prepareThreshold=")) {
      return this;
    }
    try (Connection connection = connect()) {
      int announced = connection.unwrap(PGConnection.class).getBackendPID();
      boolean direct =
          Sql.list(connection, "select pg_backend_pid()", row -> row.getInt(1)).contains(announced);
      String unnamed = url + (url.contains("?") ? "&" : "?") + "prepareThreshold=0";
      return direct ? this : new DatabaseLogin(unnamed, user, password);
    } catch (SQLException e) {
      throw unusable(e);
    }
  }

  /** Connections without a pool, for commands that run outside Quarkus. */
  public DataSource dataSource() {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(url);
    if (!user.isEmpty()) {
      source.setUser(user);
    }
    if (!password.isEmpty()) {
      source.setPassword(password);
    }
    return source;
  }

  /** Opens a connection, or says in plain words why there is none. */
  public Connection connect() {
    try {
      return dataSource().getConnection();
    } catch (SQLException e) {
      throw unusable(e);
    }
  }

  private BadInputException unusable(SQLException e) {
    return new BadInputException(
        "cannot use the database at %s: %s".formatted(this, e.getMessage()), e);
  }

  /** The address without its parameters, which may hold a password. */
  @Override
  public String toString() {
    return url.replaceFirst("\\?.*", "");
  }
}
