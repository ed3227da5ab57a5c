package offpeak.server.web;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;

/**
 * Writes means over dates, alone or in an array, to three decimals. The means of one day are whole,
 * and are written without a point, so that a client may read them as integers.
 */
public final class MeanSerializer extends JsonSerializer<Object> {
  private static final double THOUSANDTHS = 1000;

  @Override
  public void serialize(Object value, JsonGenerator json, SerializerProvider provider)
      throws IOException {
    if (value instanceof double[] means) {
      json.writeStartArray();
      for (double mean : means) {
        write(mean, json);
      }
      json.writeEndArray();
    } else {
      write((Double) value, json);
    }
  }

  private static void write(double mean, JsonGenerator json) throws IOException {
    if (mean == Math.rint(mean)) {
      json.writeNumber((long) mean);
    } else {
      json.writeNumber(Math.rint(mean * THOUSANDTHS) / THOUSANDTHS);
    }
  }
}
