package offpeak.intake.table;

import offpeak.intake.report.Words;
import offpeak.model.BadInputException;

/** Says why one row cannot be read. Imports of records skip the row and go on. */
public final class UnreadableRow extends BadInputException {
  private static final long serialVersionUID = 1;

  private final String value;
  private final boolean onlyLacksValue;

  public UnreadableRow(String reason) {
    this(reason, "");
  }

  /** The value stays out of the message: in a wrong column it could be a subscriber's number. */
  public UnreadableRow(String reason, String value) {
    this(reason, value, false);
  }

  private UnreadableRow(String reason, String value, boolean onlyLacksValue) {
    super(reason);
    this.value = value;
    this.onlyLacksValue = onlyLacksValue;
  }

  /**
   * A sound row without one of its values; {@code what} is such as "the cell". Exports have many of
   * these, so they do not count towards the rows that refuse a file.
   */
  public static UnreadableRow lacking(String what) {
    return new UnreadableRow(what + " is missing", "", true);
  }

  boolean onlyLacksValue() {
    return onlyLacksValue;
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  /** The reason with the value, for tables that hold no subscribers' numbers. */
  String withValue() {
    return value.isEmpty() ? reason() : reason() + ": " + Words.quoted(value);
  }

  /** The reason with the value's form, in which no digit or letter can be made out. */
  String withForm() {
    String form = value.replaceAll("\\p{L}", "x").replaceAll("\\p{N}", "#");
    return value.isEmpty() ? reason() : reason() + " (it has the form " + Words.quoted(form) + ")";
  }

  /** A file may have millions of these, and no one reads their traces. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
