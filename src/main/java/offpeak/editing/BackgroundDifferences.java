package offpeak.editing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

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
    List<@Nullable LocalDate> parts = pair.before().datedBackground().parts();
    parts.retainAll(pair.after().datedBackground().parts());
    long usersBefore = 0;
    long usersAfter = 0;
    for (int cell : pair.cells().kept()) {
      int partner = pair.cells().partner(cell);
      int[] before = days(pair.before(), classBefore, cell, parts);
      int[] after = days(pair.after(), classAfter, partner, parts);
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
        "Background load (%s) of %s: %s over %s"
            .formatted(
                pair.after().className(classAfter),
                ChangeWording.several("cell", changed),
                usersBefore == usersAfter
                    ? "the same number of users, spread differently"
                    : ChangeWording.usersChange(usersBefore, usersAfter),
                parts.size() > 2 ? "all dates" : "the day"));
  }

  /** A cell's users in each slot of the days that both networks have, one day after the other. */
  private static int[] days(Network network, int klass, int cell, List<@Nullable LocalDate> parts) {
    int slots = network.slots();
    int days = Math.max(1, parts.size() - 1);
    int[] users = new int[days * slots];
    for (int part = 0; klass != Pairing.NONE && part < parts.size(); part++) {
      int[] own = network.backgroundDay(klass, cell, parts.get(part));
      int first = Math.max(0, part - 1) * slots;
      int end = part == 0 ? users.length : first + slots;
      for (int i = first; i < end; i++) {
        users[i] += own[i % slots];
      }
    }
    return users;
  }
}
