package offpeak.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import offpeak.model.Application;
import offpeak.model.Contract;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Writes a schedule for a product catalog that speaks TM Forum's TMF620 v4.1. A price never passes
 * midnight, so it has the same name and times in every range of dates that holds it.
 *
 * @param specificationId the catalog's id of what {@link #writeSpecification} gave it
 * @param retired whether the prices no longer apply
 */
public record Tmf620(@Nullable String specificationId, boolean retired) {
  private static final BigDecimal FREE = BigDecimal.valueOf(100);
  private static final String APPLICATION = "application";
  private static final String CONTRACT = "contract";

  /** Writes a list of {@code ProductOfferingPrice_Create}, and leaves the stream open. */
  public void writePrices(ScheduleExport export, OutputStream out) throws IOException {
    export.check(ExportFormat.TMF620);
    JsonWriter.write(
        out,
        json -> {
          json.list().block();
          for (DatedSchedule part : export.parts()) {
            ScheduleExport.push(
                part::forEachMerged, price -> writePrice(json, price, part.source().version()));
          }
          json.end();
        });
  }

  /** Writes the {@code ProductSpecification_Create} with the characteristics that prices use. */
  public static void writeSpecification(List<Network> networks, OutputStream out)
      throws IOException {
    JsonWriter.write(
        out,
        json -> {
          json.object().block().key("@type").value("ProductSpecification");
          json.key("name").value("Off-peak discounts");
          json.key("productSpecCharacteristic").list().block();
          List<String> applications =
              ids(networks, network -> network.applications().stream().map(Application::id));
          writeCharacteristic(json, APPLICATION, applications).end();
          List<String> contracts =
              ids(networks, network -> network.contracts().stream().map(Contract::id));
          writeCharacteristic(json, CONTRACT, contracts).end();
          json.end().end();
        });
  }

  private static List<String> ids(List<Network> networks, Function<Network, Stream<String>> ids) {
    return networks.stream().flatMap(ids).distinct().sorted().toList();
  }

  private void writePrice(JsonWriter json, ScheduleRow row, @Nullable String version)
      throws IOException {
    BigDecimal percent = row.percent().min(FREE);
    String name =
        "%s%% off %s (%s) in %s from %s"
            .formatted(
                percent.toPlainString(),
                row.application(),
                row.contract(),
                row.cell(),
                row.startText());
    json.object().key("@type").value("ProductOfferingPrice").key("name").value(name);
    if (version != null) {
      json.key("version").value(version);
    }
    if (retired) {
      json.key("lifecycleStatus").value("Retired");
    }
    json.key("priceType").value("discount").key("percentage").value(percent);
    json.key("validFor").object().key("startDateTime").value(row.startText());
    json.key("endDateTime").value(row.endText()).end();
    json.key("place").list().object().key("id").value(row.cell()).end().end();
    json.key("prodSpecCharValueUse").list();
    writeUse(json, APPLICATION, row.application());
    writeUse(json, CONTRACT, row.contract());
    json.end().end();
  }

  private void writeUse(JsonWriter json, String name, String value) throws IOException {
    writeCharacteristic(json, name, List.of(value));
    if (specificationId != null) {
      json.key("productSpecification").object().key("id").value(specificationId).end();
    }
    json.end();
  }

  /** Leaves the object open. */
  private static JsonWriter writeCharacteristic(JsonWriter json, String name, List<String> values)
      throws IOException {
    json.object().key("name").value(name).key("valueType").value("string");
    json.key("productSpecCharacteristicValue").list();
    for (String value : values) {
      json.object().key("value").value(value).end();
    }
    return json.end();
  }
}
