package offpeak.server.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import jakarta.ws.rs.core.UriInfo;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import offpeak.formats.Spelling;
import offpeak.model.BadInputException;
import offpeak.model.IdIndex;
import offpeak.model.Parameter;
import offpeak.model.TypedNumber;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/**
 * The values of a form or of a JSON object, by name. Both are read by the same code, so that a page
 * and the API take the same input and word a fault alike. A route gets them by declaring a
 * parameter of this type.
 */
public record Fields(Map<String, JsonNode> values) {
  public static final Fields NONE = new Fields(Map.of());

  /**
   * A field that is sent several times, as by checkboxes, becomes a list. One whose name ends in %
   * was typed in percent, and becomes the share under the name without it.
   */
  static Fields posted(FormData form) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (String name : form) {
      Stream<String> sent =
          form.get(name).stream().filter(it -> !it.isFileItem()).map(FormValue::getValue);
      texts.put(
          name.replaceFirst("%$", ""),
          (name.endsWith("%") ? sent.map(Fields::share) : sent).toList());
    }
    return ofTexts(texts).without("csrf_token");
  }

  /** The query of a page's address. Of a name that is repeated, {@link #texts} gives all values. */
  public static Fields of(UriInfo request) {
    return ofTexts(request.getQueryParameters());
  }

  public static Fields ofTexts(Map<String, List<String>> sent) {
    Map<String, JsonNode> values = new LinkedHashMap<>();
    sent.forEach(
        (name, texts) -> {
          ArrayNode list = JsonNodeFactory.instance.arrayNode();
          texts.forEach(list::add);
          values.put(name, texts.size() > 1 ? list : list.path(0));
        });
    return new Fields(values);
  }

  /** Text that is no number stays, to be refused when the form can be shown again. */
  private static String share(String percent) {
    try {
      String digits = percent.strip().replaceFirst("%$", "");
      return Figures.plain(TypedNumber.parse(digits, "it", "a number").movePointLeft(2));
    } catch (BadInputException e) {
      return percent;
    }
  }

  static Fields of(JsonNode object) {
    if (!object.isObject()) {
      throw new BadInputException("a JSON object is needed here, in { and }");
    }
    Map<String, JsonNode> values = new LinkedHashMap<>();
    object.properties().forEach(property -> values.put(property.getKey(), property.getValue()));
    return new Fields(values);
  }

  /** Values as a form shows them; null is an empty field. */
  public static Fields of(Map<String, ? extends @Nullable Object> shown) {
    Map<String, JsonNode> values = new LinkedHashMap<>();
    shown.forEach(
        (name, value) ->
            values.put(
                name,
                TextNode.valueOf(
                    value instanceof Number number
                        ? Figures.plain(number)
                        : Objects.toString(value, ""))));
    return new Fields(values);
  }

  public Fields and(String name, @Nullable Object value) {
    return with(of(Collections.singletonMap(name, value)));
  }

  public Fields with(Fields others) {
    Map<String, JsonNode> all = new LinkedHashMap<>(values);
    all.putAll(others.values);
    return new Fields(all);
  }

  /** Like {@link #with}, but a name that is not here yet is refused. */
  public Fields changedBy(Fields changes) {
    return with(changes.only(List.copyOf(values.keySet())));
  }

  /** Refuses any other name, which is most likely a slip. */
  public Fields only(List<String> names) {
    for (String name : values.keySet()) {
      if (!names.contains(name)) {
        throw Spelling.unknownKey(name, names);
      }
    }
    return this;
  }

  public Fields without(String name) {
    Map<String, JsonNode> rest = new LinkedHashMap<>(values);
    rest.remove(name);
    return new Fields(rest);
  }

  /** The fields whose values are not those that the form started with. */
  public Fields differingFrom(Fields start) {
    Map<String, JsonNode> changed = new LinkedHashMap<>(values);
    changed.entrySet().removeAll(start.values.entrySet());
    return new Fields(changed);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Whether it is there with a value other than null. */
  public boolean gives(String name) {
    return has(name) && !value(name).isNull();
  }

  /** The text as it was sent; empty if it is null or was left out. */
  public String text(String name) {
    return text(value(name), name);
  }

  public List<String> texts(String name) {
    return list(name).stream().map(value -> text(value, "each entry of " + name)).toList();
  }

  /** An id without stray spaces, unless the scenario has it with them. */
  public String id(String name, IdIndex known) {
    return known.find(text(name)) >= 0 ? text(name) : text(name).strip();
  }

  public boolean isBlank(String name) {
    return text(name).isBlank();
  }

  public int integer(String name) {
    return FieldText.integer(text(name), name);
  }

  public @Nullable Integer integerOrNull(String name) {
    return isBlank(name) ? null : integer(name);
  }

  public long whole(String name) {
    return FieldText.whole(text(name), name);
  }

  public @Nullable Long wholeOrNull(String name) {
    return isBlank(name) ? null : whole(name);
  }

  /** Reads a field's text in a way of its own. A fault is shown beside that field. */
  public <T> T read(String name, Function<String, T> parser) {
    try {
      return parser.apply(text(name).strip());
    } catch (BadInputException e) {
      throw e.about(name);
    }
  }

  public double number(String name) {
    return FieldText.number(text(name), name);
  }

  public @Nullable Double numberOrNull(String name) {
    return isBlank(name) ? null : number(name);
  }

  /** Those of the parameters that are filled in. */
  public Map<Parameter, Double> parameters(List<Parameter> known) {
    Map<Parameter, Double> given = new EnumMap<>(Parameter.class);
    known.stream().filter(it -> !isBlank(it.key())).forEach(it -> given.put(it, number(it.key())));
    return given;
  }

  public boolean flag(String name) {
    return switch (text(name)) {
      case "true" -> true;
      case "false", "" -> false;
      default -> throw BadInputException.mustBe(name, "true or false", text(name));
    };
  }

  public List<Fields> objects(String name) {
    return list(name).stream().map(Fields::of).toList();
  }

  public Fields object(String name) {
    return has(name) ? of(value(name)) : NONE;
  }

  /** For the readers that files share with requests. */
  public JsonNode json() {
    return JsonNodeFactory.instance.objectNode().setAll(values);
  }

  private List<JsonNode> list(String name) {
    JsonNode value = value(name);
    if (value.isArray()) {
      return value.valueStream().toList();
    }
    return value.isNull() || value.isMissingNode() ? List.of() : List.of(value);
  }

  private JsonNode value(String name) {
    return values.getOrDefault(name, MissingNode.getInstance());
  }

  private static String text(JsonNode value, String what) {
    if (value.isContainerNode()) {
      throw new BadInputException(what + " must be a single value, not a list or an object");
    }
    return value.isNull() ? "" : value.asText();
  }
}
