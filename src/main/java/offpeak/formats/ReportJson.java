package offpeak.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import offpeak.model.Band;
import offpeak.model.Figure;
import offpeak.model.Report;
import offpeak.model.Service;
import offpeak.model.Spread;
import org.jspecify.annotations.Nullable;

/**
 * A report as JSON: the {@code simulated} object of a result file, less its loads. The figures with
 * discounts stand at the top, and the same without them under {@code without_discounts}.
 */
public final class ReportJson {
  static final String WITHOUT = "without_discounts";

  private ReportJson() {}

  public static Report read(String json) {
    return read(Entry.root(JsonReader.tree(json)));
  }

  public static String toJson(Report report) {
    return JsonWriter.text(
        json -> {
          writeMembers(report, json.object().block());
          json.end();
        });
  }

  public static ObjectNode toTree(Report report) {
    return (ObjectNode) JsonReader.tree(toJson(report));
  }

  static Report read(Entry entry) {
    Map<Figure, Spread> further = new EnumMap<>(Figure.class);
    Arrays.stream(Figure.values())
        .filter(figure -> figure.isFurther() && entry.has(figure.key()))
        .forEach(figure -> further.put(figure, spread(entry, figure.key())));
    return new Report(
        entry.whole("days"),
        ParametersJson.behaviour(entry.entry("behaviour")),
        service(entry.entry(WITHOUT)),
        service(entry),
        spread(entry, Figure.GAIN.key()),
        spread(entry, Figure.SPEND.key()),
        spread(entry, Figure.SPEND_SHARE.key()),
        spread(entry, Figure.MOVED_IN_TIME.key()),
        spread(entry, Figure.MOVED_TO_ANOTHER_CELL.key()),
        further);
  }

  private static Service service(Entry entry) {
    Entry bands = entry.entry("bands");
    return new Service(
        spread(entry, Figure.OBJECTIVE.key()),
        spread(entry, Figure.OVERLOAD.key()),
        spread(entry, Figure.OVERLOADED_CELL_SLOTS.key()),
        spread(entry, Figure.POORLY_SERVED.key()),
        spread(entry, Figure.PEAK_TO_AVERAGE.key()),
        Arrays.stream(Band.values()).map(band -> spread(bands, band.id())).toList());
  }

  static Spread spread(Entry entry, String key) {
    Entry spread = entry.entry(key);
    return new Spread(spread.number("mean"), spread.number("p05"), spread.number("p95"));
  }

  /** Writes the report into a block that is open. */
  public static void writeMembers(Report report, JsonWriter json) throws IOException {
    json.key("days").value(report.days());
    ParametersJson.write(report.behaviour().values(), json.key("behaviour"));
    for (Figure figure : Figure.values()) {
      Spread spread = figure.with(report);
      if (spread != null && !figure.isPaired()) {
        write(figure.key(), spread, json);
      }
    }
    Spread relief = Figure.RELIEF.with(report);
    if (relief != null) {
      writeRatio("break_even_value", report.netCostPer(relief.mean()), json);
      writeRatio("cost_per_user_relieved", report.costPerUserRelieved(), json);
    }
    write(report.with(), json);
    write(report.without(), json.key(WITHOUT).object().block());
    json.end();
  }

  /** A ratio of means has no range, and follows from the figures, so it is never read. */
  private static void writeRatio(String key, @Nullable Double ratio, JsonWriter json)
      throws IOException {
    if (ratio != null) {
      json.key(key).value(ratio);
    }
  }

  private static void write(Service service, JsonWriter json) throws IOException {
    for (Figure figure : Figure.values()) {
      if (figure.isPaired()) {
        write(figure.key(), figure.of(service), json);
      }
    }
    json.key("bands").object().block();
    for (Band band : Band.values()) {
      write(band.id(), service.bands().get(band.rank()), json);
    }
    json.end();
  }

  static void write(String key, Spread spread, JsonWriter json) throws IOException {
    json.key(key).object().key("mean").value(spread.mean());
    json.key("p05").value(spread.p05()).key("p95").value(spread.p95()).end();
  }
}
