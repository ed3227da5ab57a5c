package offpeak.model;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The customers' ids in order, each once. A set of the strings would follow a pointer for every
 * probe, so it keeps their 64-bit hashes, and searches the list only when one comes again.
 */
final class CustomerIds {
  private final long salt = ThreadLocalRandom.current().nextLong();
  private final LongOpenHashSet hashes = new LongOpenHashSet();
  private final List<String> ids = new ArrayList<>();

  void add(String id) {
    long hash = salt;
    for (int i = 0; i < id.length(); i++) {
      hash = HashCommon.mix(hash + id.charAt(i));
    }
    if (!hashes.add(hash) && ids.contains(id)) {
      throw new BadInputException(Checks.named("customer", id) + " is listed twice");
    }
    ids.add(id);
  }

  int size() {
    return ids.size();
  }

  String get(int customer) {
    return ids.get(customer);
  }

  String[] toArray() {
    return ids.toArray(String[]::new);
  }
}
