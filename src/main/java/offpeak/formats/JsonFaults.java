package offpeak.formats;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Wording;

/** The wording of what can be wrong with a JSON document. */
final class JsonFaults {
  static final String TEXT = "text in double quotes";
  static final String NUMBER = "a finite number";
  static final String WHOLE = "a whole number";
  static final String LIST = "a list in [ ]";
  static final String OBJECT = "an object in { }";

  private static final int LONGEST_QUOTE = 60;

  private JsonFaults() {}

  static BadInputException wrongType(String what, String expected, JsonNode found) {
    return new BadInputException("%s must be %s, but is %s".formatted(what, expected, show(found)));
  }

  static BadInputException outOfRange(String what, JsonNode found) {
    return new BadInputException(what + " is " + show(found) + ", which is out of range");
  }

  static BadInputException missing(String key) {
    return new BadInputException("the key \"" + key + "\" is missing");
  }

  static BadInputException repeated(String key) {
    return new BadInputException("the key " + Wording.quoted(key) + " is given twice");
  }

  static BadInputException unknown(String key, List<String> known) {
    return Spelling.unknownKey(key, known);
  }

  static BadInputException wrongLength(String what, int length, int slots) {
    return new BadInputException(
        "%s has %s entries, but the day has %s slots".formatted(what, length, slots));
  }

  static BadInputException located(BadInputException fault, JsonLocation location) {
    return new BadInputException(
        "%s (line %s, column %s)"
            .formatted(fault.getMessage(), location.getLineNr(), location.getColumnNr()),
        fault);
  }

  /** Says what the parser found, without its advice to programmers. */
  static BadInputException syntax(JsonProcessingException fault, JsonLocation location) {
    return located(new BadInputException(cause(fault), fault), location);
  }

  private static String cause(JsonProcessingException fault) {
    String message = fault.getOriginalMessage();
    if (fault instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the JSON ends before it is complete; the file may be cut short";
    }
    if (fault instanceof StreamConstraintsException) {
      return "a value is far too long, or nested far too deeply";
    }
    if (message.startsWith("Invalid UTF-")) {
      return "the text is neither UTF-8 nor UTF-16; save the file as UTF-8";
    }
    String plain =
        message.replaceFirst("(?s)(: enable `| \\(for | \\(not recognized as one).*", "");
    return "this is not valid JSON: " + printable(plain);
  }

  /** An entry by its id, such as {@code cell "A"}. */
  static String named(String kind, String id) {
    return kind + " " + Wording.quoted(id);
  }

  private static String show(JsonNode value) {
    if (value.isContainerNode()) {
      return value.isArray() ? "a list" : "an object";
    }
    return value.isTextual()
        ? "the text " + Wording.quoted(value.asText())
        : shorten(value.asText());
  }

  private static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
