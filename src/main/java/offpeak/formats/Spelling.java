package offpeak.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import offpeak.model.BadInputException;
import offpeak.model.Wording;

/** Suggests what a misspelt word was meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 2;

  private Spelling() {}

  /** The fault of a key that is not among the known ones. */
  public static BadInputException unknownKey(String key, Collection<String> known) {
    return new BadInputException("unknown key " + Wording.quoted(key) + "; " + hint(key, known));
  }

  /** A clause such as {@code did you mean "cells"?}, or the known words if none is close. */
  public static String hint(String word, Collection<String> known) {
    String typed = word.strip().toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(candidate -> isClose(typed, candidate))
        .min(Comparator.comparingInt(candidate -> edits(typed, candidate)))
        .map(candidate -> "did you mean \"" + candidate + "\"?")
        .orElseGet(() -> "use " + String.join(", ", known));
  }

  private static boolean isClose(String typed, String candidate) {
    return (candidate.length() > MOST_EDITS && typed.startsWith(candidate))
        || edits(typed, candidate) <= Math.min(MOST_EDITS, candidate.length() / 2);
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0];
      row[0] = i + 1;
      for (int j = 0; j < to.length(); j++) {
        int replacing = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replacing, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[to.length()];
  }
}
