package offpeak.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON as a stream, laid out for people and for line-based tools: the members of a
 * <em>block</em> each get a line, and all else stays on one.
 */
public final class JsonWriter {
  private static final JsonFactory GENERATORS =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .build();

  /** Writes a document, or a part of one. */
  @FunctionalInterface
  public interface Body {
    void write(JsonWriter json) throws IOException;
  }

  private final JsonGenerator generator;
  private final BitSet blockAtDepth = new BitSet();

  private JsonWriter(JsonGenerator generator) {
    this.generator = generator;
    generator.setPrettyPrinter(new Layout(blockAtDepth));
  }

  /** Writes UTF-8 with a final line end, and leaves the stream open. */
  public static void write(OutputStream out, Body body) throws IOException {
    try (JsonGenerator generator = GENERATORS.createGenerator(out)) {
      body.write(new JsonWriter(generator));
      generator.writeRaw('\n');
    }
  }

  static String text(Body body) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(out, body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8).strip();
  }

  public JsonWriter object() throws IOException {
    generator.writeStartObject();
    return this;
  }

  public JsonWriter list() throws IOException {
    generator.writeStartArray();
    return this;
  }

  /** Gives each member of the object or list just opened a line of its own. */
  public JsonWriter block() {
    blockAtDepth.set(generator.getOutputContext().getNestingDepth());
    return this;
  }

  /** Closes the innermost object or list. */
  public JsonWriter end() throws IOException {
    int depth = generator.getOutputContext().getNestingDepth();
    if (generator.getOutputContext().inArray()) {
      generator.writeEndArray();
    } else {
      generator.writeEndObject();
    }
    blockAtDepth.clear(depth);
    return this;
  }

  public JsonWriter key(String key) throws IOException {
    generator.writeFieldName(key);
    return this;
  }

  public JsonWriter value(String text) throws IOException {
    generator.writeString(text);
    return this;
  }

  public JsonWriter value(boolean flag) throws IOException {
    generator.writeBoolean(flag);
    return this;
  }

  public JsonWriter value(long number) throws IOException {
    generator.writeNumber(number);
    return this;
  }

  /** Writes the shortest digits that read back the same, and null for what is not finite. */
  public JsonWriter value(double number) throws IOException {
    if (!Double.isFinite(number)) {
      generator.writeNull();
    } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      generator.writeNumber((long) number);
    } else {
      generator.writeNumber(number);
    }
    return this;
  }

  JsonWriter value(BigDecimal number) throws IOException {
    generator.writeNumber(number.toPlainString());
    return this;
  }

  /** Writes null, a number, a flag, a list of such values, or else an object's text. */
  JsonWriter any(@Nullable Object value) throws IOException {
    if (value instanceof List<?> entries) {
      list();
      for (Object entry : entries) {
        any(entry);
      }
      return end();
    }
    if (value instanceof Number number) {
      return number instanceof Double ? value(number.doubleValue()) : value(number.longValue());
    }
    if (value instanceof Boolean flag) {
      return value(flag);
    }
    return value == null ? nothing() : value(value.toString());
  }

  /** Writes a value that is JSON already. */
  JsonWriter raw(String json) throws IOException {
    generator.writeRawValue(json);
    return this;
  }

  JsonWriter nothing() throws IOException {
    generator.writeNull();
    return this;
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private final BitSet blockAtDepth;

    Layout(BitSet blockAtDepth) {
      this.blockAtDepth = blockAtDepth;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator generator) throws IOException {
      breakLine(generator, 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator generator) throws IOException {
      generator.writeRaw(':');
      if (blockAtDepth.get(generator.getOutputContext().getNestingDepth())) {
        generator.writeRaw(' ');
      }
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator generator) throws IOException {
      writeArrayValueSeparator(generator);
    }

    @Override
    public void writeEndObject(JsonGenerator generator, int entries) throws IOException {
      close(generator, entries, '}');
    }

    @Override
    public void beforeArrayValues(JsonGenerator generator) throws IOException {
      breakLine(generator, 0);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator generator) throws IOException {
      generator.writeRaw(',');
      breakLine(generator, 0);
    }

    @Override
    public void writeEndArray(JsonGenerator generator, int values) throws IOException {
      close(generator, values, ']');
    }

    private void close(JsonGenerator generator, int members, char bracket) throws IOException {
      if (members > 0) {
        breakLine(generator, 1);
      }
      generator.writeRaw(bracket);
    }

    private void breakLine(JsonGenerator generator, int outdent) throws IOException {
      int depth = generator.getOutputContext().getNestingDepth();
      if (blockAtDepth.get(depth)) {
        generator.writeRaw("\n" + "  ".repeat(depth - outdent));
      }
    }
  }
}
