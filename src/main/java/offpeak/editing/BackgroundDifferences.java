package offpeak.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Network;

/** What differs between the background loads of the cells that two networks share. */
final class BackgroundDifferences {
  private BackgroundDifferences() {}

  static List<String> lines(NetworkPair pair) {
    if (!pair.sameSlots()) {
      return List.of();
    }
    int[] earlierClass = new int[pair.after().classes()];
    Arrays.fill(earlierClass, Pairing.NONE);
    List<String> lines = new ArrayList<>();
    for (int klass = 0; klass < pair.before().classes(); klass++) {
      if (pair.partnerClass(klass) != Pairing.NONE) {
        earlierClass[pair.partnerClass(klass)] = klass;
      }
    }
    for (int klass = 0; klass < earlierClass.length; klass++) {
      lines.addAll(ofClass(pair, earlierClass[klass], klass));
    }
    return lines;
  }

  private static List<String> ofClass(NetworkPair pair, int classBefore, int classAfter) {
    List<String> changed = new ArrayList<>();
    long usersBefore = 0;
    long usersAfter = 0;
    for (int cell : pair.cells().kept()) {
      int partner = pair.cells().partner(cell);
      int[] before = day(pair.before(), classBefore, cell);
      int[] after = day(pair.after(), classAfter, partner);
      if (!Arrays.equals(before, after)) {
        changed.add(pair.after().cells().get(partner).id());
        usersBefore += Arrays.stream(before).asLongStream().sum();
        usersAfter += Arrays.stream(after).asLongStream().sum();
      }
    }
    if (changed.isEmpty()) {
      return List.of();
    }
    return List.of(
        "Background load (%s) of %s: %s over the day"
            .formatted(
                pair.after().className(classAfter),
                Wording.several("cell", changed),
                usersBefore == usersAfter
                    ? "the same number of users, spread differently"
                    : Wording.usersChange(usersBefore, usersAfter)));
  }

  private static int[] day(Network network, int klass, int cell) {
    return klass == Pairing.NONE
        ? new int[network.slots()]
        : BackgroundEdits.day(network, klass, cell);
  }
}
