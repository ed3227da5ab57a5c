package offpeak.intake.values;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers ids from 0 in the order in which they first appear. */
public final class IdTable {
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> ids = new ArrayList<>();

  public IdTable() {
    numbers.defaultReturnValue(-1);
  }

  /** The id's number, which is new if the id is. */
  public int add(String id) {
    int number = numbers.getInt(id);
    if (number < 0) {
      number = ids.size();
      numbers.put(id, number);
      ids.add(id);
    }
    return number;
  }

  /** The id's number, or −1. */
  public int find(String id) {
    return numbers.getInt(id);
  }

  public String id(int number) {
    return ids.get(number);
  }

  public int size() {
    return ids.size();
  }

  public List<String> ids() {
    return Collections.unmodifiableList(ids);
  }
}
