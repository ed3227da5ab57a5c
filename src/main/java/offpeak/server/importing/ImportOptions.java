package offpeak.server.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.usage.UsageOptions;
import offpeak.model.BadInputException;
import offpeak.model.Day;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** A request's options. They have the commands' names, with underscores or hyphens. */
final class ImportOptions {
  private static final Set<String> ALWAYS_KNOWN = Set.of("team", "file_name");

  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** An empty value, as a form sends for a field left blank, asks for the default. */
  void add(String name, String value) {
    List<String> given = values.computeIfAbsent(name.replace('-', '_'), key -> new ArrayList<>());
    if (!value.isBlank()) {
      given.add(value);
    }
  }

  void requireOnly(List<String> known) {
    for (String name : values.keySet()) {
      if (!known.contains(name) && !ALWAYS_KNOWN.contains(name)) {
        throw new BadInputException(
            "unknown option %s; the options are %s"
                .formatted(Words.quoted(name), String.join(", ", known)));
      }
    }
  }

  private List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  @Nullable String text(String name) {
    if (all(name).size() > 1) {
      throw new BadInputException("the option " + name + " is given twice");
    }
    return all(name).isEmpty() ? null : all(name).get(0).strip();
  }

  @Nullable Integer integer(String name) {
    return text(name) == null ? null : FieldText.integer(text(name), name);
  }

  /** A flag's bare name sets it: a {@code ?dry_run} that saved would be a bad surprise. */
  boolean flag(String name) {
    String text = text(name);
    if (text != null && !text.equals("true") && !text.equals("false")) {
      throw new BadInputException(name + " must be true or false, but is " + Words.quoted(text));
    }
    return values.containsKey(name) && !"false".equals(text);
  }

  ReadOptions reading() {
    return ReadOptions.parse(
        text("encoding"), text("sheet"), text("date_order"), text("decimal_mark"));
  }

  RecordOptions records(@Nullable ImportFile cells) {
    if (cells == null && (text("cells_sheet") != null || !all("cells_column").isEmpty())) {
      throw new BadInputException("cells_column and cells_sheet need a cell list");
    }
    String timezone = text("timezone");
    String day = text("day");
    return new RecordOptions(
        text("name"),
        timezone == null ? null : Day.zone(timezone),
        day == null ? null : RecordOptions.parseDay(day),
        FieldText.integer(text("slot_minutes"), "slot_minutes", RecordOptions.DEFAULT_SLOT_MINUTES),
        FieldText.integer(text("shift"), "shift", RecordOptions.DEFAULT_SHIFT),
        integer("zones"),
        ColumnChoices.parse(all("column")),
        reading(),
        cells == null
            ? null
            : new RecordOptions.CellFile(
                cells, text("cells_sheet"), ColumnChoices.parse(all("cells_column"))));
  }

  /** A server never keeps the customers' own ids. */
  UsageOptions usage() {
    return new UsageOptions(
        flag("pool_days"), FieldText.integer(text("scale"), "scale", 1), all("priced"), false);
  }

  double shiftable() {
    return FieldText.number(text("shiftable"), "shiftable", LoadImport.DEFAULT_SHIFTABLE);
  }
}
