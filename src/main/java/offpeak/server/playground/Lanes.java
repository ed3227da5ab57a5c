package offpeak.server.playground;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import offpeak.model.Limits;
import offpeak.server.access.Caller;
import offpeak.server.web.FieldText;
import offpeak.work.Work;

/**
 * Where the playground computes. Each lane has a quarter of the cores, or one, so that the queue
 * and the pages keep theirs; and there are two, so that painting never waits for a solve.
 */
@Singleton
class Lanes {
  private static final int WIDTH = Math.max(1, Runtime.getRuntime().availableProcessors() / 4);
  private static final int PLACES = 32;
  private static final int CHANNEL_LENGTH = 100;

  private final Lane quick = new Lane("quick", WIDTH, PLACES, Duration.ofSeconds(20));
  private final Lane slow = new Lane("slow", WIDTH, PLACES, Duration.ofSeconds(60));
  private final Turns turns = new Turns();
  private final Caller caller;

  Lanes(Caller caller) {
    this.caller = caller;
  }

  /** For what follows the hand. */
  <T> Uni<T> quick(Channel channel, Function<Work, T> task) {
    return quick.run(answerOn(channel), task);
  }

  /** For what solves a scenario. */
  <T> Uni<T> slow(Channel channel, Function<Work, T> task) {
    return slow.run(answerOn(channel), task);
  }

  private <T> CompletableFuture<T> answerOn(Channel asked) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    String name = FieldText.text(asked.channel);
    Limits.requireAtMost(name.length(), CHANNEL_LENGTH, "characters in the channel");
    if (!name.isEmpty()) {
      turns.take(caller.accountId() + " " + name, FieldText.whole(asked.turn, "turn", 0), answer);
    }
    return answer;
  }

  @PreDestroy
  void close() {
    quick.close();
    slow.close();
  }
}
