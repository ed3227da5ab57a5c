package offpeak.intake.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One row of a table, as text without surrounding blanks. */
public final class Row {
  private static final BitSet NO_NUMBERS = new BitSet();

  private final long line;
  private final String[] fields;
  private final BitSet numbers;
  private final boolean damaged;

  private Row(long line, String[] fields, BitSet numbers, boolean damaged) {
    this.line = line;
    this.fields = fields;
    this.numbers = numbers;
    this.damaged = damaged;
    for (int column = 0; column < fields.length; column++) {
      fields[column] = trim(fields[column]);
    }
  }

  static Row ofText(long line, String[] fields) {
    return new Row(line, fields, NO_NUMBERS, false);
  }

  /** A row that knows which of its fields are stored as numbers. It takes over the array. */
  public static Row typed(long line, String[] fields, BitSet numbers) {
    return new Row(line, fields, numbers, false);
  }

  /** A line that cannot be split into fields. */
  static Row damaged(long line) {
    return new Row(line, new String[] {"?"}, NO_NUMBERS, true);
  }

  /** Drops blanks of every kind, and the NULs and byte-order marks that exports leave behind. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  /** The line of the file or the row of the sheet, from 1. */
  public long line() {
    return line;
  }

  /** The field in a column; empty if the row has no such column. */
  public String get(int column) {
    return column >= 0 && column < fields.length ? fields[column] : "";
  }

  /** Whether the field was stored as a number, so that its point is surely a decimal point. */
  public boolean isNumber(int column) {
    return numbers.get(column);
  }

  public List<String> fields() {
    return List.of(fields);
  }

  /** The fields at these positions; one that the row does not have is empty. */
  Row reordered(int[] positions) {
    String[] others = new String[positions.length];
    BitSet typed = numbers.isEmpty() ? NO_NUMBERS : new BitSet();
    for (int column = 0; column < positions.length; column++) {
      others[column] = get(positions[column]);
      if (positions[column] >= 0 && isNumber(positions[column])) {
        typed.set(column);
      }
    }
    return new Row(line, others, typed, damaged);
  }

  int size() {
    return fields.length;
  }

  long characters() {
    long characters = 0;
    for (String field : fields) {
      characters += field.length();
    }
    return characters;
  }

  boolean isDamaged() {
    return damaged;
  }

  /** The number of fields up to the last that holds something. */
  int extent() {
    int extent = fields.length;
    while (extent > 0 && fields[extent - 1].isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** The first column that holds something, or the row's size. */
  int start() {
    int start = 0;
    while (start < fields.length && fields[start].isEmpty()) {
      start++;
    }
    return start;
  }

  int filled() {
    return (int) Arrays.stream(fields).filter(field -> !field.isEmpty()).count();
  }

  boolean repeats(Row other) {
    return Arrays.equals(fields, other.fields);
  }
}
