package offpeak.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import offpeak.model.Band;
import offpeak.model.Report;
import offpeak.model.Service;
import offpeak.model.Spread;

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
    return new Report(
        entry.whole("days"),
        BehaviourJson.read(entry.entry("behaviour")),
        service(entry.entry(WITHOUT)),
        service(entry),
        spread(entry, "gain"),
        spread(entry, "spend"),
        spread(entry, "spend_share"),
        spread(entry, "moved_in_time"),
        spread(entry, "moved_to_another_cell"));
  }

  private static Service service(Entry entry) {
    Entry bands = entry.entry("bands");
    return new Service(
        spread(entry, "objective"),
        spread(entry, "overload"),
        spread(entry, "overloaded_cell_slots"),
        spread(entry, "poorly_served"),
        spread(entry, "peak_to_average"),
        Arrays.stream(Band.values()).map(band -> spread(bands, band.id())).toList());
  }

  private static Spread spread(Entry entry, String key) {
    Entry spread = entry.entry(key);
    return new Spread(spread.number("mean"), spread.number("p05"), spread.number("p95"));
  }

  /** Writes the report into a block that is open. */
  public static void writeMembers(Report report, JsonWriter json) throws IOException {
    json.key("days").value(report.days());
    BehaviourJson.write(report.behaviour(), json);
    write("gain", report.gain(), json);
    write("spend", report.spend(), json);
    write("spend_share", report.spendShare(), json);
    write("moved_in_time", report.movedInTime(), json);
    write("moved_to_another_cell", report.movedToAnotherCell(), json);
    write(report.with(), json);
    write(report.without(), json.key(WITHOUT).object().block());
    json.end();
  }

  private static void write(Service service, JsonWriter json) throws IOException {
    write("objective", service.objective(), json);
    write("overload", service.overload(), json);
    write("overloaded_cell_slots", service.overloadedNodes(), json);
    write("poorly_served", service.poorlyServed(), json);
    write("peak_to_average", service.peakToAverage(), json);
    json.key("bands").object().block();
    Band[] bands = Band.values();
    for (int band = 0; band < bands.length; band++) {
      write(bands[band].id(), service.bands().get(band), json);
    }
    json.end();
  }

  private static void write(String key, Spread spread, JsonWriter json) throws IOException {
    json.key(key).object().key("mean").value(spread.mean());
    json.key("p05").value(spread.p05()).key("p95").value(spread.p95()).end();
  }
}
