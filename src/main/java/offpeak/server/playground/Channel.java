package offpeak.server.playground;

import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The optional parameters by which a newer question cancels an older one. */
public class Channel {
  @RestQuery
  @Parameter(description = "Any name. A question ends the caller's earlier one of the same name.")
  public @Nullable String channel;

  @RestQuery
  @Parameter(description = "Orders a channel's questions, if they may arrive out of order.")
  public @Nullable String turn;
}
