package offpeak.intake.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.intake.table.Names;

/** The tables of a scenario, each with its fixed columns. */
public enum Part {
  SCENARIO("setting value", 2),
  CONTRACTS("id weight lambda", 3),
  APPLICATIONS("id realtime list_price", 1),
  CELLS("id capacity threshold lat lon estimated", 2),
  BACKGROUND("cell application contract", 3),
  CUSTOMERS("id contract count", 2),
  DEMANDS("customer application requests sensitivity", 4);

  private static final Set<String> ALL_COLUMNS =
      Arrays.stream(values())
          .flatMap(part -> part.columns().stream())
          .map(Names::key)
          .collect(Collectors.toSet());

  private final String columns;
  private final int required;

  Part(String columns, int required) {
    this.columns = columns;
    this.required = required;
  }

  public static Part of(String id) {
    return Names.choice(Part.class, id, "the table");
  }

  /**
   * The part that a sheet or file holds by its name, such as "Cells", "demands 2" or "cells (1)".
   */
  public static Optional<Part> named(String name) {
    String key = Names.key(name).replaceFirst("\\d+$", "").replaceFirst("^settings$", "scenario");
    return Arrays.stream(values())
        .filter(part -> part.id().equals(key) || part.id().equals(key + "s"))
        .findFirst();
  }

  public static boolean isColumn(String header) {
    return ALL_COLUMNS.contains(Names.key(header));
  }

  public String id() {
    return Names.id(this);
  }

  public List<String> columns() {
    return List.of(columns.split(" "));
  }

  boolean requires(String column) {
    return columns().indexOf(column) < required;
  }

  /** Whether a column for each slot follows the fixed ones. */
  public boolean hasSlots() {
    return this == BACKGROUND || this == CUSTOMERS || this == DEMANDS;
  }

  /** Whether a column holds ids, which a spreadsheet must keep as text. */
  boolean holdsIds(int column) {
    return column < columns().size()
        ? columns().get(column).matches("id|cell|application|contract|customer")
        : this == CUSTOMERS;
  }
}
