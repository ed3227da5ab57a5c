package offpeak.server.launch;

import io.quarkus.runtime.Quarkus;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import offpeak.model.BadInputException;
import offpeak.model.Checks;
import offpeak.server.database.DatabaseLogin;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** Hands a command's options to Quarkus, and runs it until the process is told to stop. */
final class Launch {
  private static final int MOST_WORKERS = 64;
  private static final int LAST_PORT = 65535;
  private static final int STOP_SECONDS = 60;

  Launch(Role role, int workers) {
    int least = role == Role.WORKER ? 1 : 0;
    Checks.within(workers, least, MOST_WORKERS, "--workers");
    System.setProperty("offpeak.role", role.name());
    System.setProperty("offpeak.workers", Integer.toString(workers));
    System.setProperty("quarkus.http.host-enabled", "false");
  }

  /** Tries the address at once, for a plainer message than Quarkus would give seconds later. */
  void listenOn(String host, int port) {
    Checks.within(port, 0, LAST_PORT, "--port");
    try {
      new ServerSocket(port, 1, InetAddress.getByName(host)).close();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot listen on %s, port %s (%s); choose another --port or --host"
              .formatted(host, port, e.getMessage()),
          e);
    }
    System.setProperty("quarkus.http.host-enabled", "true");
    System.setProperty("quarkus.http.host", host);
    System.setProperty("quarkus.http.port", Integer.toString(port));
    trust(System.getenv().getOrDefault("OFFPEAK_TRUSTED_PROXIES", "").strip());
  }

  /** Anyone can send {@code X-Forwarded-For}, so it counts only when it comes from these. */
  private static void trust(String proxies) {
    if (!proxies.isEmpty()) {
      System.setProperty("quarkus.http.proxy.proxy-address-forwarding", "true");
      System.setProperty("quarkus.http.proxy.allow-x-forwarded", "true");
      System.setProperty("quarkus.http.proxy.trusted-proxies", proxies.replaceAll("[\\s,]+", ","));
    }
  }

  /** Returns the exit status. The database is closed only after Quarkus has finished with it. */
  int run(DatabaseLogin login, Closeable database) throws IOException {
    use(login);
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    // On a signal the JVM ends with its last hook, whatever the main thread is doing.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> closed.completeOnTimeout(false, STOP_SECONDS, TimeUnit.SECONDS).join()));
    CompletableFuture<Integer> status = new CompletableFuture<>();
    try (database) {
      Quarkus.run(
          Service.class,
          (code, failure) -> {
            if (failure == null) {
              status.complete(code);
            } else {
              status.completeExceptionally(failure);
            }
          });
    } finally {
      closed.complete(true);
    }
    try {
      return status.getNow(1);
    } catch (CompletionException e) {
      throw explained(e);
    }
  }

  /** A start that failed for a wrong setting or database deserves a message, not a stack trace. */
  private static RuntimeException explained(RuntimeException failure) {
    if (ExceptionUtils.throwableOfType(failure, FlywayValidateException.class) != null) {
      return new BadInputException(
          "a later version of Offpeak, or a different build, has set up this database; start that"
              + " one, or restore a backup that this version wrote",
          failure);
    }
    return Objects.requireNonNullElse(
        ExceptionUtils.throwableOfType(failure, BadInputException.class), failure);
  }

  private static void use(DatabaseLogin login) throws IOException {
    try {
      login.connect().close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
    setLiterally("quarkus.datasource.jdbc.url", login.url());
    setLiterally("quarkus.datasource.username", login.user());
    setLiterally("quarkus.datasource.password", login.password());
  }

  /** Quarkus would read a dollar sign in a password as the start of an expression. */
  private static void setLiterally(String name, String value) {
    System.setProperty(name, value.replace("${", "\\${"));
  }
}
