package offpeak.server.activity;

import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow the audit log. Each may be left out. */
public class AuditQuery {
  @RestQuery
  @Parameter(description = "accounts: sign-ins, passwords and tokens, for administrators.")
  public @Nullable String scope;

  @RestQuery
  @Parameter(description = "changes, sharing, publishing, exports or people.")
  public @Nullable String topic;

  @RestQuery
  @Parameter(description = "Text that the person's name or the summary holds.")
  public @Nullable String text;

  @RestQuery
  @Parameter(description = "The first date, in UTC.")
  public @Nullable String from;

  @RestQuery
  @Parameter(description = "The last date, in UTC.")
  public @Nullable String until;

  public boolean ofAccounts() {
    return "accounts".equals(scope);
  }
}
