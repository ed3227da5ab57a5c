package offpeak.server.playground;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response.Status;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps only the newest question of each channel alive. Hanging up is not enough for that: a proxy
 * may keep the connection, and two requests can overtake each other.
 */
final class Turns {
  private static final int MOST_CHANNELS = 10_000;

  /** The reference is weak so that an answer, once sent, is not kept. */
  private record Latest(long turn, WeakReference<CompletableFuture<?>> answer) {}

  private final Cache<String, Latest> channels =
      Caffeine.newBuilder()
          .maximumSize(MOST_CHANNELS)
          .expireAfterWrite(Duration.ofMinutes(10))
          .build();

  /** Ends the channel's earlier question, or this one if a later turn is already known. */
  synchronized void take(String channel, long turn, CompletableFuture<?> answer) {
    Latest latest = channels.getIfPresent(channel);
    CompletableFuture<?> older = answer;
    if (latest == null || latest.turn <= turn) {
      older = latest == null ? null : latest.answer.get();
      channels.put(channel, new Latest(turn, new WeakReference<>(answer)));
    }
    if (older != null && !older.isDone()) {
      older.completeExceptionally(
          new ClientErrorException("a newer question has replaced this one", Status.CONFLICT));
    }
  }
}
