package offpeak.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import offpeak.model.BadInputException;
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
            environment.getOrDefault("OFFPEAK_DB_PASSWORD", "")));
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
      throw new BadInputException(
          "cannot use the database at %s: %s".formatted(this, e.getMessage()), e);
    }
  }

  /** The address without its parameters, which may hold a password. */
  @Override
  public String toString() {
    return url.replaceFirst("\\?.*", "");
  }
}
