package offpeak.server.access;

import com.fasterxml.jackson.annotation.JsonValue;
import offpeak.model.Keyword;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** What someone is in a team. */
public enum Role implements Keyword {
  OWNER(Permission.MANAGE, "Works as an analyst, approves schedules and manages the team"),
  ANALYST(Permission.EDIT, "Makes scenarios and runs, shares them and proposes schedules"),
  VIEWER(Permission.VIEW, "Reads scenarios and runs, stars them and comments"),
  OPERATIONS(Permission.SEE_PUBLISHED, "Sees published schedules only");

  private final Permission highest;
  private final String description;

  Role(Permission highest, String description) {
    this.highest = highest;
    this.description = description;
  }

  public static Role named(@Nullable String key) {
    return Keyword.of(values(), FieldText.text(key), "role");
  }

  public boolean allows(Permission permission) {
    return permission.compareTo(highest) <= 0;
  }

  @JsonValue
  public String key() {
    return id();
  }

  public String description() {
    return description;
  }
}
