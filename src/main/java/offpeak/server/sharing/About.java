package offpeak.server.sharing;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters by which a request names its {@link Subject}. */
public class About {
  @RestQuery
  @Parameter(description = "A run's id. Give this, comparison or study.")
  public @Nullable String run;

  @RestQuery
  @Parameter(description = "A saved comparison's id.")
  public @Nullable String comparison;

  @RestQuery
  @Parameter(description = "The id of a frontier or a sweep.")
  public @Nullable String study;

  long named() {
    return Stream.of(run, comparison, study).filter(Objects::nonNull).count();
  }

  boolean namesNothing() {
    return named() == 0;
  }
}
