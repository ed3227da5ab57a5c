package offpeak.intake.values;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.UnreadableRow;
import offpeak.model.Limits;
import org.jspecify.annotations.Nullable;

/** Reads ids. They are text, and are never read as numbers. */
public final class Ids {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
  private static final Pattern SHEET_ERROR =
      Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|FORMULA!)");

  /** A no-break space looks like any other, and comes with text pasted from a page. */
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

  private static final Set<String> NOTHING =
      Set.of(
          "-", "--", "NULL", "null", "(null)", "\\N", "NaN", "nan", "N/A", "n/a", "NIL", "#N/A",
          "Null", "<null>", "<NULL>", "(NULL)", "[NULL]", "None", "NONE", "nil", "Nil", "<nil>",
          "<NA>", "NaT", "/0");

  private Ids() {}

  /** Whether a field is empty, or holds a word that exports write for no value. */
  public static boolean isMissing(String field) {
    return field.isEmpty() || (field.length() <= 6 && NOTHING.contains(field));
  }

  /** The id in a field of a record; {@code what} is such as "the cell". */
  public static String read(String field, String what) {
    if (isMissing(field)) {
      throw UnreadableRow.lacking(what);
    }
    if (isPlain(field)) {
      return field;
    }
    // ="007" is how exports keep a spreadsheet from dropping the zeros.
    boolean formula = field.length() > 3 && field.startsWith("=\"") && field.endsWith("\"");
    String id = formula ? field.substring(2, field.length() - 1) : field;
    if (id.length() > Limits.ID_LENGTH) {
      throw new UnreadableRow(what + " is longer than " + Limits.ID_LENGTH + " characters");
    }
    requireIntact(id, what);

    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) < ' ') {
        throw new UnreadableRow(what + " holds a control character", id);
      }
    }
    return usualForm(id);
  }

  /** Whether none of the rules for odd ids can apply, as for nearly all. */
  private static boolean isPlain(String field) {
    for (int i = 0; i < field.length(); i++) {
      char next = field.charAt(i);
      if (next > '~' || (next <= '+' && next != ' ')) {
        return false;
      }
    }
    return field.length() <= Limits.ID_LENGTH;
  }

  /**
   * The one way to write all ids that look exactly alike: with composed accents and plain spaces.
   */
  public static String usualForm(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) > '~') {
        return SPACE.matcher(Normalizer.normalize(id, Normalizer.Form.NFC)).replaceAll(" ");
      }
    }
    return id;
  }

  /** Refuses text that a spreadsheet or a wrong encoding has spoilt, so that ids could merge. */
  public static void requireIntact(String id, String what) {
    String damage = damage(id);
    if (damage != null) {
      throw new UnreadableRow(what + damage, id);
    }
  }

  /** Whether {@link #requireIntact} accepts a text. */
  public static boolean isIntact(String id) {
    return damage(id) == null;
  }

  private static @Nullable String damage(String id) {
    if (id.indexOf('+') > 0 && ROUNDED.matcher(id).matches()) {
      return " was rounded by a spreadsheet, which took it for a number; export it as text";
    }
    if (id.startsWith("#") && SHEET_ERROR.matcher(id).matches()) {
      return " is a spreadsheet's error";
    }
    return id.indexOf('\uFFFD') >= 0 ? " has a letter in another encoding; set --encoding" : null;
  }

  /** What is left of an id without its case, spacing and leading zeros. */
  public static String likeness(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<!\\d)0+(?=\\d)|\\s|\\.0?$|\\.(?=-)", "");
  }

  /** Warns of ids that may be one thing written in two ways; {@code what} is such as "cells". */
  public static void warnOfLookalikes(Collection<String> ids, String what, Notes notes) {
    Map<String, String> first = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String id : ids) {
      String other = first.putIfAbsent(likeness(id), id);
      if (other != null) {
        pairs.add(Words.quoted(other) + " and " + Words.quoted(id));
      }
    }
    if (!pairs.isEmpty()) {
      notes.warn(
          "These %s look alike, but were kept apart: %s.".formatted(what, Words.some(pairs)));
    }
  }
}
