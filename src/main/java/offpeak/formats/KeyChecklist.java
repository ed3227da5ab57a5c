package offpeak.formats;

import java.util.List;

/**
 * Ticks off the keys of one streamed object after another, to find any that is wrong or missing.
 */
final class KeyChecklist {
  private final List<String> keys;
  private final int required;
  private int seen;

  /** The first {@code required} of the keys must be given. */
  KeyChecklist(int required, String... keys) {
    this.keys = List.of(keys);
    this.required = (1 << required) - 1;
  }

  void start() {
    seen = 0;
  }

  String tick(String key) {
    int position = keys.indexOf(key);
    if (position < 0) {
      throw JsonFaults.unknown(key, keys);
    }
    if ((seen & (1 << position)) != 0) {
      throw JsonFaults.repeated(key);
    }
    seen |= 1 << position;
    return key;
  }

  void finish() {
    int missing = required & ~seen;
    if (missing != 0) {
      throw JsonFaults.missing(keys.get(Integer.numberOfTrailingZeros(missing)));
    }
  }
}
