package offpeak.model;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The customers' ids in order, each once on a date. A set of the strings would follow a pointer for
 * every probe, so it keeps their 64-bit hashes, and searches the list only when one comes again.
 */
final class CustomerIds {
  private final long salt = ThreadLocalRandom.current().nextLong();
  private final LongOpenHashSet onEveryDate = new LongOpenHashSet();
  private final LongOpenHashSet onSomeDate = new LongOpenHashSet();
  private final LongOpenHashSet withTheirDate = new LongOpenHashSet();
  private final List<String> ids = new ArrayList<>();

  /** Takes the id's epoch day, and those of the earlier ids. */
  void add(String id, int day, IntList days) {
    long hash = salt;
    for (int i = 0; i < id.length(); i++) {
      hash = HashCommon.mix(hash + id.charAt(i));
    }
    boolean seen;
    if (day == Customers.EVERY_DATE) {
      seen = !onEveryDate.add(hash) || onSomeDate.contains(hash);
    } else {
      onSomeDate.add(hash);
      seen = !withTheirDate.add(HashCommon.mix(hash + day)) || onEveryDate.contains(hash);
    }
    for (int earlier = 0; seen && earlier < ids.size(); earlier++) {
      int other = days.getInt(earlier);
      boolean meet = other == day || other == Customers.EVERY_DATE || day == Customers.EVERY_DATE;
      if (meet && ids.get(earlier).equals(id)) {
        int shared = Math.max(day, other);
        String when = shared == Customers.EVERY_DATE ? "" : " on " + LocalDate.ofEpochDay(shared);
        throw new BadInputException(Wording.named("customer", id) + " is listed twice" + when);
      }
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
