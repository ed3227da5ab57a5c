package offpeak.server.sharing;

import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters by which a request names its {@link Subject}. */
public class About {
  @RestQuery
  @Parameter(description = "A run's id. Give this or comparison.")
  public @Nullable String run;

  @RestQuery
  @Parameter(description = "A saved comparison's id.")
  public @Nullable String comparison;

  boolean namesNothing() {
    return run == null && comparison == null;
  }
}
