package offpeak.intake.columns;

import java.util.EnumSet;
import java.util.Set;

/** The kinds of table whose columns have roles. */
public enum RecordKind {
  USAGE,
  LOAD,
  CELLS;

  /** The roles that such a table can have. */
  public Set<Role> roles() {
    return switch (this) {
      case USAGE -> EnumSet.complementOf(EnumSet.of(Role.USERS, Role.UTILISATION, Role.MINUTE));
      case LOAD -> EnumSet.complementOf(EnumSet.of(Role.CUSTOMER, Role.APPLICATION, Role.CONTRACT));
      case CELLS -> EnumSet.of(Role.CELL, Role.CAPACITY, Role.THRESHOLD, Role.LAT, Role.LON);
    };
  }
}
