package offpeak.model;

import org.jspecify.annotations.Nullable;

/** Input that its author can mend. The message names the place and the cause, in plain words. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private @Nullable String field;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A text that is not of the kind that a field takes. */
  public static BadInputException mustBe(String field, String expected, String text) {
    String found = text.isBlank() ? "empty" : Wording.quoted(text);
    return new BadInputException("%s must be %s, but is %s".formatted(field, expected, found));
  }

  /** Names the field to mend, where the message does not open with it. */
  public BadInputException about(String name) {
    field = name;
    return this;
  }

  /** The field to mend: the one that was named, or else what a message says "must" of. */
  public String field() {
    String message = String.valueOf(getMessage());
    return field != null ? field : message.substring(0, Math.max(0, message.indexOf(" must ")));
  }

  /** The same fault, said of a wider place such as a file or a row. */
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
