package offpeak.solver.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offpeak.model.Schedule;

/** The family in which each lever is a decision of its own, so that a choice is a setting. */
final class FreeLevers extends Family {
  FreeLevers(Levers levers) {
    super(levers);
  }

  @Override
  public int decisions() {
    return levers.size();
  }

  @Override
  public int freedom() {
    return levers.size();
  }

  @Override
  public Schedule schedule(int[] choice) {
    return levers.schedule(choice);
  }

  @Override
  public int[] choiceOf(Schedule schedule) {
    return levers.settingOf(schedule);
  }

  @Override
  int[] setting(int[] choice) {
    return choice;
  }

  @Override
  Changes changes(Curves curves, int[] choice) {
    return lever -> Change.of(curves, lever, choice[lever]);
  }

  @Override
  void apply(Change change, int[] choice) {
    choice[change.decision()] = change.level();
  }

  @Override
  boolean lowers(Change change, int[] choice) {
    return change.level() < choice[change.decision()];
  }

  @Override
  void kick(int[] choice, SplittableRandom random) {
    choice[random.nextInt(choice.length)] = random.nextInt(levers.levels());
  }

  @Override
  void lowerAny(int[] choice, SplittableRandom random) {
    int[] given = IntStream.range(0, choice.length).filter(lever -> choice[lever] > 0).toArray();
    int lever = given[random.nextInt(given.length)];
    choice[lever] = random.nextInt(choice[lever]);
  }
}
