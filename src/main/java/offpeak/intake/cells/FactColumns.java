package offpeak.intake.cells;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.values.Ids;
import offpeak.intake.values.NumberColumn;
import offpeak.intake.values.NumberColumn.Kind;
import offpeak.model.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the columns that describe a cell, in a cell list or beside records. */
final class FactColumns {
  private final Columns columns;
  private final Map<Role, NumberColumn> numbers = new EnumMap<>(Role.class);

  FactColumns(Columns columns, ReadOptions options, Notes notes) {
    this.columns = columns;
    if (columns.has(Role.LAT) != columns.has(Role.LON)) {
      notes.warn(
          columns.table().place() + " has only one of lat and lon, so it gives no coordinates.");
    }
    for (Role role : Role.OF_CELL) {
      boolean degrees = role == Role.LAT || role == Role.LON;
      if (degrees ? columns.has(Role.LAT) && columns.has(Role.LON) : columns.has(role)) {
        numbers.put(
            role,
            new NumberColumn(
                columns.table(),
                columns.positions(role),
                "the " + role.id(),
                degrees ? Kind.SMALL : Kind.WHOLE,
                options,
                notes));
      }
    }
  }

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  /** Equal for rows that say the same of their cell, and much quicker than reading them. */
  int fingerprint(Row row) {
    int hash = 0;
    for (Role role : numbers.keySet()) {
      hash = hash * 1_000_003 + columns.text(row, role).hashCode();
    }
    return hash;
  }

  CellFacts read(Row row) {
    Integer capacity = whole(row, Role.CAPACITY, 1, Limits.USERS_AT_NODE);
    Integer threshold =
        whole(row, Role.THRESHOLD, 0, Objects.requireNonNullElse(capacity, Limits.USERS_AT_NODE));
    return new CellFacts(capacity, threshold, position(row));
  }

  private @Nullable Integer whole(Row row, Role role, int least, int most) {
    NumberColumn column = numbers.get(role);
    return column == null || isMissing(row, role)
        ? null
        : column.whole(row, columns.position(role), least, most);
  }

  private @Nullable Position position(Row row) {
    NumberColumn lat = numbers.get(Role.LAT);
    NumberColumn lon = numbers.get(Role.LON);
    if (lat == null || lon == null || isMissing(row, Role.LAT) || isMissing(row, Role.LON)) {
      return null;
    }
    Position position =
        new Position(
            lat.read(row, columns.position(Role.LAT), -90, 90),
            lon.read(row, columns.position(Role.LON), -180, 180));
    // Inventories put the cells whose place they do not know at 0, 0.
    return position.lat() == 0 && position.lon() == 0 ? null : position;
  }

  private boolean isMissing(Row row, Role role) {
    return Ids.isMissing(columns.text(row, role));
  }
}
