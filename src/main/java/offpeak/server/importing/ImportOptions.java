package offpeak.server.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.counters.LoadOptions;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Shares;
import offpeak.intake.records.Terms;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.usage.UsageOptions;
import offpeak.model.BadInputException;
import offpeak.model.Day;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** A request's options. They have the commands' names, with underscores or hyphens. */
final class ImportOptions {
  private static final List<String> ALWAYS_KNOWN = List.of("team", "file_name");

  private final Map<String, JsonNode> values = new LinkedHashMap<>();
  private final Fields fields = new Fields(values);

  /** An empty value, as a form sends for a field left blank, asks for the default. */
  void add(String name, String value) {
    String key = name.replace('-', '_');
    List<String> given =
        Stream.concat(fields.texts(key).stream(), Stream.of(value))
            .filter(text -> !text.isBlank())
            .toList();
    ArrayNode texts = JsonNodeFactory.instance.arrayNode();
    given.forEach(texts::add);
    values.put(key, given.size() > 1 ? texts : given.isEmpty() ? texts.nullNode() : texts.get(0));
  }

  void requireOnly(List<String> known) {
    fields.only(Stream.concat(known.stream(), ALWAYS_KNOWN.stream()).toList());
  }

  @Nullable String text(String name) {
    return fields.isBlank(name) ? null : fields.text(name).strip();
  }

  @Nullable Integer integer(String name) {
    return fields.integerOrNull(name);
  }

  /** A flag's bare name sets it: a {@code ?dry_run} that saved would be a bad surprise. */
  boolean flag(String name) {
    return fields.has(name) && (fields.isBlank(name) || fields.flag(name));
  }

  ReadOptions reading() {
    return ReadOptions.parse(
        text("encoding"), text("sheet"), text("date_order"), text("decimal_mark"));
  }

  RecordOptions records(@Nullable ImportFile cells) {
    if (cells == null && (text("cells_sheet") != null || !fields.texts("cells_column").isEmpty())) {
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
        ColumnChoices.parse(fields.texts("column")),
        reading(),
        cells == null
            ? null
            : new RecordOptions.CellFile(
                cells, text("cells_sheet"), ColumnChoices.parse(fields.texts("cells_column"))),
        DateOptions.parse(text("dates"), text("weekdays")),
        terms());
  }

  private Terms terms() {
    String discount = text("shift_discount");
    return new Terms(
        fields.numberOrNull("list_price"),
        fields.numberOrNull("daily_revenue"),
        Objects.requireNonNullElse(text("currency"), Terms.DEFAULT.currency()),
        discount == null ? null : Shares.parse(discount, "shift_discount"),
        FieldText.number(text("shift_exponent"), "shift_exponent", 0),
        flag("wrap"));
  }

  /** A server never keeps the customers' own ids. */
  UsageOptions usage() {
    return new UsageOptions(
        flag("pool_days"),
        FieldText.integer(text("scale"), "scale", 1),
        fields.texts("priced"),
        false,
        Shares.parse(Objects.requireNonNullElse(text("sample"), "1"), "sample"));
  }

  LoadOptions load() {
    return LoadOptions.parse(text("shiftable"), text("utilisation_limit"), text("repeats"));
  }
}
