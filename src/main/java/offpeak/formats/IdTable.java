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

  IdTable(IdIndex index) {
    this.index = index;
  }

  /** The position of the parser's current text; an unknown id is bad input. */
  int position(JsonParser parser) throws IOException {
    char[] text = parser.getTextCharacters();
    int from = parser.getTextOffset();
    int to = from + parser.getTextLength();
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + text[i];
    }
    int place = HashCommon.mix(hash) & (REMEMBERED - 1);
    char[] id = ids[place];
    if (id == null || !Arrays.equals(id, 0, id.length, text, from, to)) {
      positions[place] = index.require(parser.getText());
      ids[place] = Arrays.copyOfRange(text, from, to);
    }
    return positions[place];
  }
}
