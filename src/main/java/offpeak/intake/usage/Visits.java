package offpeak.intake.usage;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import offpeak.intake.records.Timeline;
import offpeak.intake.report.Words;
import offpeak.intake.values.IdTable;
import offpeak.intake.values.Stamp;
import offpeak.model.Contract;
import offpeak.model.Day;
import offpeak.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The second pass: where each person is in each slot, and what they use there. A person is one
 * customer on one day, numbered by first appearance.
 */
final class Visits {
  static final int IDLE = Tally.NO_VOTES;

  private static final int HEAP_CHECK_INTERVAL = 1 << 16;

  private final Survey.Selection selection;
  private final IdTable customers;
  private final Timeline timeline;
  private final Day day;
  private final IdTable applications = new IdTable();
  private final IdTable contracts = new IdTable();
  private final Long2IntOpenHashMap people;
  private final long[] customerDays;
  private final Tally cellVotes;
  private final @Nullable Tally applicationVotes;
  private final Tally contractVotes;
  private long votes;

  Visits(Survey.Selection selection, IdTable customers, Timeline timeline, Day day) {
    this.selection = selection;
    this.customers = customers;
    this.timeline = timeline;
    this.day = day;
    selection.applications().forEach(applications::add);
    requireHeap((applications.size() > 1 ? 8L : 4L) * selection.people() * day.slots());
    int boxes = selection.people() * day.slots();
    this.people = new Long2IntOpenHashMap(selection.people());
    this.customerDays = new long[selection.people()];
    this.cellVotes = new Tally(boxes);
    this.applicationVotes = applications.size() > 1 ? new Tally(boxes) : null;
    this.contractVotes = new Tally(selection.people());
  }

  /** The tallies stand beside the ids and the scenario that is built from them. */
  private void requireHeap(long tallies) {
    long perPerson = 350 + 10L * day.slots();
    Limits.requireHeap(
        tallies + 100L * customers.size() + perPerson * selection.people(),
        "a day of " + Words.count(selection.people(), "customer"));
  }

  /** Counts a record, whose cell has a position in the scenario. */
  void add(UsageRecord record, int cell) {
    record.forEachSlot(
        timeline,
        day.slotMinutes(),
        (date, slot) -> {
          if (selection.includes(date)) {
            vote(record, cell, date, slot);
          }
        });
  }

  private void vote(UsageRecord record, int cell, int date, int slot) {
    long key = (long) customers.find(record.customer()) << Integer.SIZE | date;
    int known = people.size();
    int person = people.computeIfAbsent(key, (long absent) -> known);
    customerDays[person] = key;
    int time =
        (int) Math.max(Integer.MIN_VALUE, record.start().instant() - (long) date * Stamp.DAY);
    cellVotes.vote(person * day.slots() + slot, cell, time);
    if (applicationVotes != null) {
      applicationVotes.vote(
          person * day.slots() + slot, applications.find(record.application()), time);
    }
    if (!record.contract().isEmpty()) {
      contractVotes.vote(person, contracts.add(record.contract()), time);
      Limits.requireAtMost(
          contracts.size(), Limits.CLASSES, "contracts or more (--column contract= ignores them)");
    }
    if (++votes % HEAP_CHECK_INTERVAL == 0) {
      requireHeap(cellVotes.bytes() + (applicationVotes == null ? 0 : applicationVotes.bytes()));
    }
  }

  int people() {
    return people.size();
  }

  /** A person's id in the file, with the date if days are pooled. */
  String id(int person) {
    String id = customers.id((int) (customerDays[person] >> Integer.SIZE));
    return selection.day() == null ? id + "@" + Survey.date((int) customerDays[person]) : id;
  }

  /** The contract that most of a person's records name. */
  String contract(int person) {
    int winner = contractVotes.winner(person);
    return winner == Tally.NO_VOTES ? Contract.STANDARD.id() : contracts.id(winner);
  }

  boolean hasSeveralContracts(int person) {
    return contractVotes.isContested(person);
  }

  /**
   * Fills in a person's cell for each slot, and the application requested there or {@link #IDLE}.
   */
  void fill(int person, int[] trajectory, int[] requests) {
    int last = Tally.NO_VOTES;
    for (int slot = 0; slot < trajectory.length; slot++) {
      int box = person * day.slots() + slot;
      int cell = cellVotes.winner(box);
      requests[slot] =
          cell == Tally.NO_VOTES
              ? IDLE
              : applicationVotes == null ? 0 : applicationVotes.winner(box);
      if (cell != Tally.NO_VOTES) {
        if (last == Tally.NO_VOTES) {
          Arrays.fill(trajectory, 0, slot, cell);
        }
        last = cell;
      }
      trajectory[slot] = last;
    }
  }
}
