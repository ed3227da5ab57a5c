package offpeak.formats;

import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes a schedule as a list of TM Forum {@code ProductOfferingPrice_Create} (TMF620 v4.1). */
final class Tmf620Prices {
  private static final BigDecimal FREE = BigDecimal.valueOf(100);

  private final JsonWriter json;

  /** The price that the next row may still prolong. */
  private @Nullable ScheduleRow open;

  Tmf620Prices(JsonWriter json) {
    this.json = json;
  }

  void write(ScheduleExport export) throws IOException {
    json.list().block();
    export.forEachRow(this::add);
    writeOpen();
    json.end();
  }

  private void add(ScheduleRow row) throws IOException {
    if (open != null && open.isContinuedBy(row)) {
      open = row.during(open.start(), row.end());
    } else {
      writeOpen();
      open = row;
    }
  }

  private void writeOpen() throws IOException {
    ScheduleRow row = open;
    if (row == null) {
      return;
    }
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
    json.key("priceType").value("discount").key("percentage").value(percent);
    json.key("validFor").object().key("startDateTime").value(row.startText());
    json.key("endDateTime").value(row.endText()).end();
    json.key("place").list().object().key("id").value(row.cell()).end().end();
    json.key("prodSpecCharValueUse").list();
    writeCharacteristic("application", row.application());
    writeCharacteristic("contract", row.contract());
    json.end().end();
  }

  private void writeCharacteristic(String name, String value) throws IOException {
    json.object().key("name").value(name).key("valueType").value("string");
    json.key("productSpecCharacteristicValue").list().object().key("value").value(value);
    json.end().end().end();
  }
}
