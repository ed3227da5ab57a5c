package offpeak.intake.workbook;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offpeak.intake.records.Defaults;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Names;
import offpeak.intake.table.Row;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Day;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Origin;
import offpeak.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Reads all tables but those of the customers and their demands. */
final class NetworkTables {
  /** Starts the name of a row that states an origin, such as {@code origin.list_price}. */
  static final String ORIGIN = "origin.";

  private final Map<Parameter, Double> parameters = new EnumMap<>(Parameter.class);
  private final Map<String, Origin> origins = new HashMap<>();
  private final PartTables tables;
  private final Notes notes;
  private final Map<Setting, String> texts = new EnumMap<>(Setting.class);
  private final Map<Setting, Double> numbers = new EnumMap<>(Setting.class);

  NetworkTables(PartTables tables, Notes notes) {
    this.tables = tables;
    this.notes = notes;
    Set<String> seen = new HashSet<>();
    tables.read(
        Part.SCENARIO,
        (columns, row) -> {
          String name = columns.text(row, "setting").toLowerCase(Locale.ROOT);
          if (name.startsWith(ORIGIN)) {
            origins.put(name.substring(ORIGIN.length()), origin(columns.text(row, "value")));
            return;
          }
          if (!seen.add(Names.key(name))) {
            throw new BadInputException("the setting " + name + " is listed twice");
          }
          Optional<Parameter> parameter =
              Stream.of(Parameter.values())
                  .filter(it -> Names.key(it.key()).equals(Names.key(name)))
                  .findFirst();
          if (parameter.isEmpty()) {
            readSetting(Setting.named(name), columns, row);
          } else if (!columns.isEmpty(row, "value")) {
            parameters.put(parameter.get(), columns.number(row, "value"));
          }
        });
  }

  private void readSetting(Setting setting, PartColumns columns, Row row) {
    if (columns.isEmpty(row, "value")) {
      return;
    }
    switch (setting) {
      case NAME, TIMEZONE, CURRENCY, OBJECTIVE -> texts.put(setting, columns.text(row, "value"));
      default -> numbers.put(setting, columns.number(row, "value"));
    }
  }

  String name(String fallback) {
    return texts.getOrDefault(Setting.NAME, fallback);
  }

  Network read() {
    Day day =
        settled(
            () ->
                new Day(
                    whole(Setting.SLOTS),
                    whole(Setting.SLOT_MINUTES),
                    Day.zone(text(Setting.TIMEZONE, Day.UTC.getId()))));
    Objective objective =
        settled(
            () ->
                Objective.of(
                    text(Setting.OBJECTIVE, Objective.SATISFACTION.id()).toLowerCase(Locale.ROOT)));
    Stream.of(Parameter.values())
        .filter(it -> !it.isOptional())
        .forEach(it -> orDefault(parameters.get(it), it.key(), it.range().usual()));
    Network network =
        Network.of(
            day,
            text(Setting.CURRENCY, Defaults.CURRENCY),
            list(
                Part.CONTRACTS,
                Limits.CLASSES,
                (columns, row) ->
                    new Contract(
                        columns.text(row, "id"),
                        columns.number(row, "weight"),
                        columns.number(row, "lambda"))),
            list(
                Part.APPLICATIONS,
                Limits.CLASSES,
                (columns, row) ->
                    new Application(
                        columns.text(row, "id"),
                        columns.flag(row, "realtime"),
                        columns.optionalNumber(row, "list_price"))),
            withMembers(list(Part.CELLS, Limits.CELLS, this::cell)));
    Network whole =
        network.withObjective(objective).withDatedBackground(BackgroundTable.read(tables, network));
    return settled(() -> whole.withParameters(parameters).withOrigins(origins));
  }

  private static Origin origin(String text) {
    return Origin.of(text.toLowerCase(Locale.ROOT));
  }

  /** Members of a zone that is gone, as when the cells are replaced, go with it. */
  private List<Cell> withMembers(List<Cell> cells) {
    Map<String, List<String>> members = new HashMap<>();
    cells.forEach(cell -> members.put(cell.id(), new ArrayList<>()));
    tables.read(
        Part.MEMBERS,
        (columns, row) -> {
          String zone = columns.text(row, "zone");
          List<String> own = members.get(zone);
          if (own != null) {
            own.add(columns.text(row, "cell"));
          } else if (!tables.isKept(Part.MEMBERS)) {
            throw new BadInputException("unknown zone " + Words.quoted(zone));
          }
        });
    return cells.stream()
        .map(cell -> cell.withMembers(members.getOrDefault(cell.id(), List.of())))
        .toList();
  }

  private <T> T settled(Supplier<T> setting) {
    try {
      return setting.get();
    } catch (BadInputException e) {
      throw e.at(tables.place(Part.SCENARIO));
    }
  }

  private int whole(Setting setting) {
    Double value = numbers.get(setting);
    if (value == null || value != Math.rint(value)) {
      throw new BadInputException("the setting " + Names.id(setting) + " needs a whole number");
    }
    return value.intValue();
  }

  private String text(Setting setting, String fallback) {
    return orDefault(texts.get(setting), Names.id(setting), fallback);
  }

  private <T> T orDefault(@Nullable T value, String setting, T fallback) {
    if (value == null) {
      notes.assumed("The setting %s is not given, so it is %s.".formatted(setting, fallback));
    }
    return Objects.requireNonNullElse(value, fallback);
  }

  private <T> List<T> list(Part part, int limit, BiFunction<PartColumns, Row, T> entry) {
    Map<String, T> entries = new LinkedHashMap<>();
    tables.read(
        part,
        (columns, row) -> {
          if (entries.put(columns.text(row, "id"), entry.apply(columns, row)) != null) {
            throw new BadInputException(
                "the id " + Words.quoted(columns.text(row, "id")) + " is listed twice");
          }
          Limits.requireAtMost(entries.size(), limit, part.id() + " or more");
        });
    if (entries.isEmpty()) {
      throw new BadInputException(
          tables.place(part) + " has no rows, but a scenario needs " + part.id());
    }
    return List.copyOf(entries.values());
  }

  private Cell cell(PartColumns columns, Row row) {
    int capacity = columns.whole(row, "capacity");
    boolean usual = columns.isEmpty(row, "threshold");
    if (usual) {
      notes.estimated("A cell without a threshold has 0.32 of its capacity.");
    }
    return new Cell(
        columns.text(row, "id"),
        capacity,
        usual ? Cell.usualThreshold(capacity) : columns.whole(row, "threshold"),
        columns.optionalNumber(row, "lat"),
        columns.optionalNumber(row, "lon"),
        capacityOrigin(columns, row),
        List.of());
  }

  /** Whoever clears {@code estimated} vouches for the capacity, whatever its origin was. */
  private static Origin capacityOrigin(PartColumns columns, Row row) {
    if (columns.flag(row, "estimated")) {
      return Origin.GUESSED;
    }
    if (columns.isEmpty(row, "capacity_origin")) {
      return Origin.GIVEN;
    }
    Origin stated = origin(columns.text(row, "capacity_origin"));
    return stated == Origin.GUESSED && !columns.isEmpty(row, "estimated") ? Origin.GIVEN : stated;
  }
}
