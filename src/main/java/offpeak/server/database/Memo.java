package offpeak.server.database;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cache of what is read from the database and never changes. Callers who miss the same value
 * share one reading, but one who holds a connection never waits for a reader who still needs one.
 */
public final class Memo<K, V> {
  /** With {@code -Doffpeak.cold=true} nothing is kept, so each request is like a server's first. */
  private static final boolean COLD = Boolean.getBoolean("offpeak.cold");

  /** Those in a transaction and those outside one wait apart. */
  private record Line<K>(K key, boolean inTransaction) {}

  private final Database database;
  private final Cache<K, V> values;
  private final Cache<Line<K>, Object> locks = Caffeine.newBuilder().weakValues().build();

  public Memo(Database database, Cache<K, V> values) {
    this.database = database;
    this.values = values;
  }

  public V get(K key, Function<K, V> read) {
    V known = getIfPresent(key);
    if (known != null) {
      return known;
    }
    // A transaction takes its connection before it joins the line, so that none there lacks one.
    return Database.inTransaction()
        ? database.query(connection -> readOnce(new Line<>(key, true), read))
        : readOnce(new Line<>(key, false), read);
  }

  public @Nullable V getIfPresent(K key) {
    return COLD ? null : values.getIfPresent(key);
  }

  public void put(K key, V value) {
    values.put(key, value);
  }

  private V readOnce(Line<K> line, Function<K, V> read) {
    Object lock = locks.get(line, any -> new Object());
    synchronized (lock) {
      V value = getIfPresent(line.key);
      if (value == null) {
        value = read.apply(line.key);
        put(line.key, value);
      }
      return value;
    }
  }
}
