package offpeak.server.run;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import offpeak.model.Keyword;

/** Where a run stands. Once it has ended, that never changes. */
public enum RunStatus {
  QUEUED,
  RUNNING,
  SUCCEEDED,
  FAILED,
  CANCELLED;

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean ended() {
    return this != QUEUED && this != RUNNING;
  }

  public static RunStatus of(String id) {
    return Keyword.of(values(), id, "status");
  }
}
