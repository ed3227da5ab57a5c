package offpeak.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import offpeak.model.BadInputException;

/**
 * Reads a JSON object as a stream: long lists one entry at a time, and small values as trees. Each
 * method starts at the first token of a value, and ends at its last. There is no object mapper,
 * which would take a third of a second to start.
 */
final class JsonReader {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          // NaN and Infinity are refused later, where the entry that holds them is known.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(100_000).maxNestingDepth(32).build())
          .build();

  /** Room for the largest value that is held whole: a list of all cells' ids. */
  private static final long MOST_TREE_BYTES = 32L << 20;

  private static final int NODE_BYTES = 100;

  /** Reads a whole document. */
  interface Body<T> {
    T read(JsonReader json) throws IOException;
  }

  /** Takes the value of a key from the stream and returns true, or leaves it to become a tree. */
  interface Streamer {
    boolean took(String key) throws IOException;
  }

  /** Reads the entry at a position, from 1, of a list. */
  interface Item {
    void read(int position) throws IOException;
  }

  private final JsonParser parser;
  private long treeBytes;

  private JsonReader(JsonParser parser) {
    this.parser = parser;
  }

  /** Reads one object from UTF-8 or UTF-16, with or without a byte-order mark. */
  static <T> T read(InputStream content, Body<T> body) {
    try (JsonParser parser = PARSERS.createParser(content)) {
      return new JsonReader(parser).readWhole(body);
    } catch (CharConversionException e) {
      throw new BadInputException("this is not a JSON text", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for a file that may be gzipped. */
  static <T> T readPacked(InputStream file, Body<T> body) {
    try {
      return read(Unpacked.of(file), body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode tree(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return read(new ByteArrayInputStream(bytes), JsonReader::tree);
  }

  private <T> T readWhole(Body<T> body) throws IOException {
    requireObjectFirst();
    try {
      T value = body.read(this);
      requireNothingMore();
      return value;
    } catch (JsonProcessingException e) {
      throw JsonFaults.syntax(e, parser.currentLocation());
    }
  }

  private void requireObjectFirst() throws IOException {
    String notJson = "this is not a JSON object, which starts with {";
    try {
      JsonToken first = parser.nextToken();
      if (first != JsonToken.START_OBJECT) {
        throw new BadInputException(first == null ? "it is empty" : notJson);
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(notJson, e);
    }
  }

  private void requireNothingMore() throws IOException {
    JsonLocation end = parser.currentTokenLocation();
    String more = "there is more text after the closing }";
    try {
      if (parser.nextToken() != null) {
        throw JsonFaults.located(new BadInputException(more), end);
      }
    } catch (JsonProcessingException e) {
      throw JsonFaults.located(new BadInputException(more, e), end);
    }
  }

  JsonParser parser() {
    return parser;
  }

  /** Fills {@code into} with an object's keys. One that was streamed gets the value true. */
  void object(String what, ObjectNode into, Streamer streamer) throws IOException {
    require(JsonToken.START_OBJECT, what, JsonFaults.OBJECT);
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (into.has(key)) {
        throw JsonFaults.repeated(key);
      }
      hold(key.length());
      parser.nextToken();
      into.set(key, streamer.took(key) ? NODES.booleanNode(true) : tree());
    }
  }

  /** Reads a list. A fault in an entry is given the place where that entry starts. */
  void list(String what, Item item) throws IOException {
    require(JsonToken.START_ARRAY, what, JsonFaults.LIST);
    long heldBefore = treeBytes;
    for (int position = 1; parser.nextToken() != JsonToken.END_ARRAY; position++) {
      JsonLocation start = parser.currentTokenLocation();
      try {
        item.read(position);
      } catch (BadInputException e) {
        throw JsonFaults.located(e, start);
      }
      treeBytes = heldBefore;
    }
  }

  /** Reads a list of small objects, each of which is a {@code kind} such as "cell". */
  void entries(String what, String kind, Consumer<Entry> reader) throws IOException {
    list(what, position -> reader.accept(Entry.inList(kind, position, tree())));
  }

  void require(JsonToken token, String what, String expected) throws IOException {
    if (!parser.hasToken(token)) {
      throw wrongType(what, expected);
    }
  }

  BadInputException wrongType(String what, String expected) throws IOException {
    return JsonFaults.wrongType(what, expected, shallow());
  }

  /** Skips a value, and returns true as a {@link Streamer} does. */
  boolean skip() throws IOException {
    parser.skipChildren();
    return true;
  }

  JsonNode tree() throws IOException {
    JsonNode value = shallow();
    hold(value.isTextual() ? value.asText().length() : 0);
    if (value instanceof ObjectNode object) {
      object("a value", object, key -> false);
    } else if (value instanceof ArrayNode array) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(tree());
      }
    }
    return value;
  }

  /** The current token as a value; a list or an object is left unread, and empty. */
  JsonNode shallow() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> NODES.objectNode();
      case START_ARRAY -> NODES.arrayNode();
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? NODES.numberNode(parser.getBigIntegerValue())
              : NODES.numberNode(parser.getLongValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  private void hold(int characters) {
    treeBytes += NODE_BYTES + characters;
    if (treeBytes > MOST_TREE_BYTES) {
      throw new BadInputException("a value is far larger than any that belongs here");
    }
  }
}
