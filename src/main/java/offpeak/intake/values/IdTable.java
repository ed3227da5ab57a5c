package offpeak.intake.values;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers ids from 0 in the order in which they first appear. */
public final class IdTable {
  private static final int MOST_DIGITS = 18;
  private static final long NOT_DIGITS = 0;

  /** Ids of digits, as subscribers' are, are found without following a pointer to their text. */
  private final Long2IntOpenHashMap byDigits = new Long2IntOpenHashMap();

  private final Object2IntOpenHashMap<String> byText = new Object2IntOpenHashMap<>();
  private final List<String> ids = new ArrayList<>();

  public IdTable() {
    byDigits.defaultReturnValue(-1);
    byText.defaultReturnValue(-1);
  }

  /** The id's number, which is new if the id is. */
  public int add(String id) {
    int number = find(id);
    return number < 0 ? append(id) : number;
  }

  private int append(String id) {
    long digits = digits(id);
    if (digits == NOT_DIGITS) {
      byText.put(id, ids.size());
    } else {
      byDigits.put(digits, ids.size());
    }
    ids.add(id);
    return ids.size() - 1;
  }

  /** The id's number, or −1. */
  public int find(String id) {
    long digits = digits(id);
    return digits == NOT_DIGITS ? byText.getInt(id) : byDigits.get(digits);
  }

  /** The digits after a leading 1, which keeps 007 and 7 apart. */
  private static long digits(String id) {
    if (id.length() > MOST_DIGITS) {
      return NOT_DIGITS;
    }
    long digits = 1;
    for (int i = 0; i < id.length(); i++) {
      int digit = id.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return NOT_DIGITS;
      }
      digits = 10 * digits + digit;
    }
    return digits;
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
