package offpeak.server.run;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a run does. */
public enum RunKind {
  /** Finds a schedule, then simulates it. */
  SOLVE,
  /** Simulates a given schedule: a stress test of another run's, or one made by hand. */
  JUDGE;

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
