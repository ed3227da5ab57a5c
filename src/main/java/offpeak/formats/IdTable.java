package offpeak.formats;

import com.fasterxml.jackson.core.JsonParser;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.Arrays;
import offpeak.model.IdIndex;

/**
 * Finds the id that a parser stands on without making a string of it. A file names a cell for each
 * customer and slot, and mostly the same as just before.
 */
final class IdTable {
  private static final int REMEMBERED = 1 << 14;

  private final IdIndex index;

  /** A cache with one place for each hash: ids that collide take turns. */
  private final char[][] ids = new char[REMEMBERED][];

  private final int[] positions = new int[REMEMBERED];
  private int lastPlace;

  IdTable(IdIndex index) {
    this.index = index;
  }

  /** The position of the parser's current text; an unknown id is bad input. */
  int position(JsonParser parser) throws IOException {
    char[] text = parser.getTextCharacters();
    int from = parser.getTextOffset();
    int to = from + parser.getTextLength();
    if (isAt(lastPlace, text, from, to)) {
      return positions[lastPlace];
    }
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + text[i];
    }
    int place = HashCommon.mix(hash) & (REMEMBERED - 1);
    if (!isAt(place, text, from, to)) {
      positions[place] = index.require(parser.getText());
      ids[place] = Arrays.copyOfRange(text, from, to);
    }
    lastPlace = place;
    return positions[place];
  }

  /** Ids are so short that a plain loop beats the library's vectorised comparison. */
  private boolean isAt(int place, char[] text, int from, int to) {
    char[] id = ids[place];
    if (id == null || id.length != to - from) {
      return false;
    }
    for (int i = 0; i < id.length; i++) {
      if (id[i] != text[from + i]) {
        return false;
      }
    }
    return true;
  }
}
