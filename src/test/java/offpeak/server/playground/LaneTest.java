package offpeak.server.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

class LaneTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @Test
  void aFullLaneRefusesAndHangingUpFreesBothThreadAndPlace() {
    try (Lane lane = new Lane("test", 1, 1, Duration.ofMinutes(5))) {
      Cancellable running = ask(lane, LaneTest::endless).subscribe().with(answer -> {});
      Cancellable waiting = ask(lane, LaneTest::endless).subscribe().with(answer -> {});
      assertThatThrownBy(() -> ask(lane, work -> 1).await().atMost(PATIENCE))
          .hasMessageContaining("the playground is busy");

      waiting.cancel();
      Uni<Integer> next = ask(lane, Work::threads);
      running.cancel();
      assertThat(next.await().atMost(PATIENCE)).isEqualTo(1);
    }
  }

  @Test
  void aQuestionThatTakesTooLongIsPointedToARun() {
    try (Lane lane = new Lane("test", 1, 1, Duration.ofMillis(10))) {
      assertThatThrownBy(() -> ask(lane, LaneTest::endless).await().atMost(PATIENCE))
          .hasMessageContaining("start a run");
    }
  }

  @Test
  void theLatestTurnSurvivesInWhateverOrderTheyArrive() {
    Turns turns = new Turns();
    var first = new CompletableFuture<Integer>();
    var second = new CompletableFuture<Integer>();
    var third = new CompletableFuture<Integer>();
    var elsewhere = new CompletableFuture<Integer>();
    turns.take("other", 1, elsewhere);
    turns.take("tab", 1, first);
    turns.take("tab", 3, third);
    turns.take("tab", 2, second);
    assertThat(first).isCompletedExceptionally();
    assertThat(second).isCompletedExceptionally();
    assertThat(third).isNotDone();
    assertThat(elsewhere).isNotDone();
  }

  private static Uni<Integer> ask(Lane lane, Function<Work, Integer> task) {
    return lane.run(new CompletableFuture<>(), task);
  }

  private static Integer endless(Work work) {
    while (true) {
      work.checkCancelled();
      LockSupport.parkNanos(1_000_000);
    }
  }
}
