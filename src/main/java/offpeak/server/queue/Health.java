package offpeak.server.queue;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Readiness, as the last look at the queue found it. The answer takes neither a connection nor a
 * request's thread, so a busy server gives it at once. It is open to all, so it holds no figures.
 */
@Singleton
class Health {
  private final QueueWatch watch;

  Health(QueueWatch watch) {
    this.watch = watch;
  }

  @Produces
  @Readiness
  AsyncHealthCheck database() {
    return named("Database connections health check");
  }

  @Produces
  @Readiness
  AsyncHealthCheck queue() {
    return named("Run queue");
  }

  private AsyncHealthCheck named(String name) {
    return () ->
        Uni.createFrom().item(HealthCheckResponse.named(name).status(watch.seesQueue()).build());
  }
}
