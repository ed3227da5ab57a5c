package offpeak.server.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Collectors;
import offpeak.formats.Spelling;
import offpeak.model.BadInputException;

/** Reads a body of JSON, within {@link BodyLimit}. An empty body is an empty object. */
final class JsonBody {
  private static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxDocumentLength(BodyLimit.MOST_BYTES)
                          .maxTokenCount(BodyLimit.MOST_VALUES)
                          .build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  // Closing would read the rest of a long body before it is refused.
                  .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                  .build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .addModule(new JavaTimeModule())
          .build();

  private JsonBody() {}

  static <T> T read(InputStream body, Class<T> type) throws IOException {
    try {
      JsonNode json = JSON.readTree(body);
      Fields fields = json.isMissingNode() || json.isNull() ? Fields.NONE : Fields.of(json);
      return type.isInstance(fields)
          ? type.cast(fields)
          : JSON.treeToValue(wholes(fields.json()), type);
    } catch (StreamConstraintsException e) {
      throw BodyLimit.exceeded();
    } catch (InvalidDefinitionException e) {
      throw e;
    } catch (UnrecognizedPropertyException e) {
      throw Spelling.unknownKey(
          e.getPropertyName(),
          e.getKnownPropertyIds().stream().map(String::valueOf).sorted().toList());
    } catch (JsonProcessingException e) {
      throw e.getCause() instanceof BadInputException fault
          ? fault
          : new BadInputException(describe(e), e);
    }
  }

  /** Turns 24.0 into 24, as {@link Fields} does. Jackson would refuse it, or cut 24.5 to 24 too. */
  private static JsonNode wholes(JsonNode json) {
    if (json instanceof ObjectNode object) {
      object.properties().forEach(member -> member.setValue(wholes(member.getValue())));
    } else if (json instanceof ArrayNode list) {
      for (int i = 0; i < list.size(); i++) {
        list.set(i, wholes(list.get(i)));
      }
    } else if (json.isDouble() && json.canConvertToExactIntegral() && json.canConvertToLong()) {
      return JsonNodeFactory.instance.numberNode(json.longValue());
    }
    return json;
  }

  private static String describe(JsonProcessingException fault) {
    if (fault instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
      String path =
          mapping.getPath().stream()
              .map(step -> Objects.toString(step.getFieldName(), String.valueOf(step.getIndex())))
              .collect(Collectors.joining("."));
      return "the body's " + path + " is missing or has a value of the wrong kind";
    }
    JsonLocation at = fault.getLocation();
    return "the body is not the JSON that this address takes"
        + (at == null ? "" : " (line %s, column %s)".formatted(at.getLineNr(), at.getColumnNr()));
  }
}
