package offpeak.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkTest {
  @Test
  void aPhaseReportsWithinItsShareOfTheWhole() {
    List<String> reports = new ArrayList<>();
    Work work =
        Work.watchedBy(
            new Watcher() {
              @Override
              public void progressed(String phase, double fraction) {
                reports.add(phase + " " + fraction);
              }
            });

    work.phase("outer", 0.5, 1).phase("inner", 0.5, 1).progress(0.5);

    assertThat(reports).containsExactly("outer 0.5", "inner 0.75", "inner 0.875");
  }

  @Test
  void everyTaskRunsOnce() {
    int[] runs = new int[1000];

    Work.unwatched().withThreads(4).inParallel(runs.length, (task, thread) -> runs[task]++);

    assertThat(runs).containsOnly(1);
  }

  @Test
  void aTasksFailureReachesTheCaller() {
    Work work = Work.unwatched().withThreads(3);

    assertThatThrownBy(() -> work.inParallel(100, (task, thread) -> Math.floorDiv(1, task - 57)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void cancellingStopsTheRemainingTasks() {
    AtomicInteger started = new AtomicInteger();
    Work work =
        Work.watchedBy(
                new Watcher() {
                  @Override
                  public boolean cancelled() {
                    return started.get() >= 5;
                  }
                })
            .withThreads(2);

    assertThatThrownBy(() -> work.inParallel(100, (task, thread) -> started.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(started.get()).isBetween(5, 6);
  }
}
