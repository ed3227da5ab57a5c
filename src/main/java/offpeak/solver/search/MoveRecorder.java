package offpeak.solver.search;

import java.util.Arrays;
import offpeak.simulation.Switches;
import org.jspecify.annotations.Nullable;

/** Turns the switches of one thread's people into moves on the ladder, for a {@link MoveLog}. */
final class MoveRecorder implements Switches.Listener {
  private @Nullable Switches switches;
  private int[] leverOf = new int[1 << 8];
  private int[] moves = new int[MoveLog.WIDTH * leverOf.length];
  private int count;
  private int people;
  private double[] discounts = {};
  private @Nullable MoveLog log;

  /** Starts a task, under discounts as they are felt; without a log, nothing is recorded. */
  void begin(@Nullable MoveLog into, Switches ofPerson, double[] offered) {
    switches = ofPerson;
    log = into;
    discounts = offered;
    count = 0;
  }

  /** Records the person who has just chosen, as this many people. */
  void record(int weight) {
    if (log != null && switches != null) {
      people = weight;
      switches.list(discounts, this);
    }
  }

  void end(int task) {
    if (log != null) {
      log.store(task, moves, leverOf, count);
    }
  }

  @Override
  public void moves(int place, boolean taken, double limit, int from, int to) {
    MoveLog into = log;
    if (into == null || into.levers.leverAt[place] == Levers.NONE) {
      return;
    }
    Levers levers = into.levers;
    int lever = levers.leverAt[place];
    int level = into.setting[lever];
    int step = levers.felt.firstAbove(100 * limit / levers.priceAt[place]);
    // A tie at the present level has been decided already, by the choice itself.
    step = Math.max(taken ? 0 : level + 1, Math.min(taken ? level : levers.levels(), step));
    if (count == leverOf.length) {
      leverOf = Arrays.copyOf(leverOf, 2 * count);
      moves = Arrays.copyOf(moves, 2 * MoveLog.WIDTH * count);
    }
    leverOf[count] = lever;
    moves[MoveLog.WIDTH * count] = from;
    moves[MoveLog.WIDTH * count + 1] = to;
    moves[MoveLog.WIDTH * count + 2] = (people << MoveLog.STEP_BITS) | step;
    // A move off either end of the ladder is overwritten: a branch would be mispredicted.
    count += (-step & (step - levers.levels())) >>> (Integer.SIZE - 1);
  }
}
