package offpeak.formats;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import offpeak.model.BadInputException;
import offpeak.model.IdIndex;
import org.jspecify.annotations.Nullable;

/** A small JSON object, whose faults name it. A key whose value is null counts as left out. */
final class Entry {
  private final JsonNode object;
  private final Supplier<String> place;

  private Entry(JsonNode object, Supplier<String> place) {
    if (!object.isObject()) {
      String what = place.get().isEmpty() ? "it" : place.get();
      throw JsonFaults.wrongType(what, JsonFaults.OBJECT, object);
    }
    this.object = object;
    this.place = place;
  }

  /** The outermost object, which needs no name. */
  static Entry root(JsonNode object) {
    return new Entry(object, () -> "");
  }

  static Entry named(String place, JsonNode object) {
    return new Entry(object, () -> place);
  }

  /** An entry that goes by its id, or else by its position. */
  static Entry inList(String kind, int position, JsonNode object) {
    return new Entry(
        object,
        () ->
            object.path("id").isTextual()
                ? JsonFaults.named(kind, object.path("id").asText())
                : kind + " number " + position);
  }

  /** Refuses any other key. */
  Entry only(List<String> keys) {
    for (var property : object.properties()) {
      if (!keys.contains(property.getKey())) {
        throw fault(JsonFaults.unknown(property.getKey(), keys));
      }
    }
    return this;
  }

  boolean has(String key) {
    return object.hasNonNull(key);
  }

  boolean isNull(String key) {
    return object.path(key).isNull();
  }

  <T> T get(String key, BiFunction<JsonNode, String, T> type) {
    JsonNode value = object.get(key);
    if (value == null) {
      throw fault(JsonFaults.missing(key));
    }
    try {
      return type.apply(value, key);
    } catch (BadInputException e) {
      throw fault(e);
    }
  }

  <T> T get(String key, BiFunction<JsonNode, String, T> type, T otherwise) {
    return has(key) ? get(key, type) : otherwise;
  }

  String text(String key) {
    return get(key, Values::text);
  }

  double number(String key) {
    return get(key, Values::number);
  }

  @Nullable Double numberOrNull(String key) {
    return has(key) ? number(key) : null;
  }

  int whole(String key) {
    return get(key, Values::whole);
  }

  boolean flag(String key) {
    return get(key, Values::flag, false);
  }

  /** The position of the cell, contract or application that the key names. */
  int position(String key, IdIndex index) {
    return get(key, (value, what) -> index.require(Values.text(value, what)));
  }

  Entry entry(String key) {
    JsonNode inner = get(key, (value, what) -> value);
    return new Entry(inner, () -> place.get().isEmpty() ? key : place.get() + ": " + key);
  }

  <T> List<T> list(String key, BiFunction<JsonNode, String, T> type) {
    return get(key, (values, what) -> Values.list(values, what, type));
  }

  BadInputException fault(String cause) {
    return fault(new BadInputException(cause));
  }

  private BadInputException fault(BadInputException cause) {
    return place.get().isEmpty() ? cause : cause.at(place.get());
  }
}
