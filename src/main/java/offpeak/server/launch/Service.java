package offpeak.server.launch;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.vertx.http.HttpServer;
import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The started process: it says where it is, then waits for the signal to stop. */
@ApplicationScoped
public class Service implements QuarkusApplication {
  private static final Set<String> EVERY_ADDRESS = Set.of("0.0.0.0", "::", "[::]");
  private static final int BEFORE_ALL_FILTERS = 10_000;

  private final Role role;
  private final String host;
  private final boolean listens;
  private final HttpServer http;
  private final Event<ServerReady> ready;
  private boolean stopping;

  Service(
      @ConfigProperty(name = "offpeak.role") Role role,
      @ConfigProperty(name = "quarkus.http.host") String host,
      @ConfigProperty(name = "quarkus.http.host-enabled") boolean listens,
      HttpServer http,
      Event<ServerReady> ready) {
    this.role = role;
    this.host = EVERY_ADDRESS.contains(host) ? "127.0.0.1" : host;
    this.listens = listens;
    this.http = http;
    this.ready = ready;
  }

  @Override
  public int run(String... arguments) throws URISyntaxException {
    announce();
    Quarkus.waitForExit();
    return 0;
  }

  /** A signal that comes right after the start waits for those who are told of it. */
  synchronized void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private synchronized void announce() throws URISyntaxException {
    if (stopping) {
      return;
    }
    if (role == Role.SERVER) {
      System.out.println("Offpeak is ready at " + address());
      ready.fire(new ServerReady(address()));
    } else {
      System.out.println("The worker is ready" + (listens ? " at " + address() : ""));
    }
  }

  private URI address() throws URISyntaxException {
    return new URI("http", null, host, http.getPort(), null, null, null);
  }

  void keepWorkersToMonitoring(@Observes Filters filters) {
    if (role == Role.WORKER) {
      filters.register(
          request -> {
            if (request.normalizedPath().matches("/q/(health(/\\w+)?|metrics)")) {
              request.next();
            } else {
              request.response().setStatusCode(Response.Status.NOT_FOUND.getStatusCode()).end();
            }
          },
          BEFORE_ALL_FILTERS);
    }
  }
}
