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
  CELLS("id capacity threshold lat lon estimated", 2, "capacity_origin"),
  BACKGROUND("cell application contract", 3, "date"),
  CUSTOMERS("id contract count", 2, "date"),
  DEMANDS("customer application requests sensitivity", 4, "date"),
  /** The real cells of each zone. Only a scenario with zones has this table. */
  MEMBERS("zone cell", 2);

  private static final Set<String> ALL_COLUMNS =
      Arrays.stream(values())
          .flatMap(part -> part.allColumns().stream())
          .map(Names::key)
          .collect(Collectors.toSet());

  private final String columns;
  private final int required;

  /** A last fixed column that is written only where a scenario needs it, or empty. */
  private final String further;

  Part(String columns, int required) {
    this(columns, required, "");
  }

  Part(String columns, int required, String further) {
    this.further = further;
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

  List<String> allColumns() {
    return List.of((columns + " " + further).split(" "));
  }

  boolean requires(String column) {
    return allColumns().indexOf(column) < required;
  }

  /** Whether a column for each slot follows the fixed ones. */
  public boolean hasSlots() {
    return this == BACKGROUND || this == CUSTOMERS || this == DEMANDS;
  }

  /** Whether a column holds ids, which a spreadsheet must keep as text. */
  boolean holdsIds(String header) {
    return allColumns().contains(header)
        ? header.matches("id|cell|application|contract|customer|zone")
        : this == CUSTOMERS;
  }
}
