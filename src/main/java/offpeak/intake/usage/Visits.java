package offpeak.intake.usage;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import offpeak.intake.report.Words;
import offpeak.intake.values.Stamp;
import offpeak.model.Contract;
import offpeak.model.Limits;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Where each person is in each slot, and what they use there. A person is one customer on one day,
 * numbered by first appearance.
 */
final class Visits {
  static final int IDLE = Tally.NO_VOTES;

  private static final int BATCH = 1 << 16;

  private final Selection selection;
  private final Survey survey;
  private final int slots;
  private final Work work;

  /** The position in the scenario of each application of the survey. */
  private final int[] applications;

  private final BitSet contracts = new BitSet();
  private final Long2IntOpenHashMap people;
  private final long[] customerDays;

  /** The day of each customer's latest record, and who they were on it: most often enough. */
  private final long[] latestPeople;

  private final Tally cellVotes;
  private final @Nullable Tally applicationVotes;
  private final Tally contractVotes;

  /** The tallies of cells and, if there are several, of applications. Each can have a core. */
  private final List<Tally> slotVotes;

  private final int[] waitingBoxes = new int[BATCH];
  private final int[] waitingTimes = new int[BATCH];
  private final int[] waitingCells = new int[BATCH];
  private final int[] waitingApplications = new int[BATCH];
  private int waiting;

  Visits(Selection selection, Survey survey, int slots, Work work) {
    this.work = work;
    this.selection = selection;
    this.survey = survey;
    this.slots = slots;
    List<String> used = selection.applications();
    this.applications = survey.applications().ids().stream().mapToInt(used::indexOf).toArray();
    requireHeap((used.size() > 1 ? 8L : 4L) * selection.people() * slots);
    int boxes = selection.people() * slots;
    this.people = new Long2IntOpenHashMap(selection.people());
    people.defaultReturnValue(-1);
    this.customerDays = new long[selection.people()];
    this.latestPeople = new long[survey.customers().size()];
    this.cellVotes = new Tally(boxes);
    this.applicationVotes = used.size() > 1 ? new Tally(boxes) : null;
    this.slotVotes =
        applicationVotes == null ? List.of(cellVotes) : List.of(cellVotes, applicationVotes);
    this.contractVotes = new Tally(selection.people());
  }

  /** The tallies stand beside the ids and the scenario that is built from them. */
  private void requireHeap(long tallies) {
    long perPerson = 350 + 10L * slots;
    Limits.requireHeap(
        tallies + 100L * survey.customers().size() + perPerson * selection.people(),
        "without a smaller --sample, an import of " + Words.count(selection.people(), "customer"));
  }

  /** Counts a record, whose cell has a position in the scenario. */
  void add(Uses.Use use, int cell) {
    for (int day = use.firstSlot() / slots; day * slots <= use.lastSlot(); day++) {
      if (selection.includes(day)) {
        int person = person(use.customer(), day);
        int time = (int) Math.max(Integer.MIN_VALUE, use.start() - (long) day * Stamp.DAY);
        int last = Math.min(slots - 1, use.lastSlot() - day * slots);
        for (int slot = Math.max(0, use.firstSlot() - day * slots); slot <= last; slot++) {
          vote(use, cell, person, slot, time);
        }
      }
    }
  }

  private int person(int customer, int day) {
    long latest = latestPeople[customer];
    if ((int) (latest >> Integer.SIZE) == day) {
      return (int) latest;
    }
    long key = (long) customer << Integer.SIZE | day;
    int person = people.get(key);
    if (person < 0) {
      person = people.size();
      people.put(key, person);
      customerDays[person] = key;
    }
    latestPeople[customer] = (long) day << Integer.SIZE | person;
    return person;
  }

  private void vote(Uses.Use use, int cell, int person, int slot, int time) {
    waitingBoxes[waiting] = box(person, slot);
    waitingTimes[waiting] = time;
    waitingCells[waiting] = cell;
    waitingApplications[waiting] = applications[use.application()];
    if (++waiting == BATCH) {
      countWaiting();
    }
    if (use.contract() != Survey.NO_CONTRACT) {
      contractVotes.vote(person, use.contract(), time);
      if (!contracts.get(use.contract())) {
        contracts.set(use.contract());
        Limits.requireAtMost(
            contracts.cardinality(),
            Limits.CLASSES,
            "contracts or more (--column contract= ignores them)");
      }
    }
  }

  private void countWaiting() {
    work.inParallel(
        slotVotes.size(),
        (index, thread) -> {
          Tally tally = slotVotes.get(index);
          int[] values = index == 0 ? waitingCells : waitingApplications;
          for (int vote = 0; vote < waiting; vote++) {
            tally.vote(waitingBoxes[vote], values[vote], waitingTimes[vote]);
          }
        });
    waiting = 0;
    requireHeap(slotVotes.stream().mapToLong(Tally::bytes).sum());
  }

  /** A slot's boxes lie together, so that records in the order of time stay within the cache. */
  private int box(int person, int slot) {
    return slot * customerDays.length + person;
  }

  int people() {
    return people.size();
  }

  /** A person's id in the file. */
  String id(int person) {
    return survey.customers().id((int) (customerDays[person] >> Integer.SIZE));
  }

  /** A person's day since 1970. */
  int day(int person) {
    return (int) customerDays[person];
  }

  /** The contract that most of a person's records name. */
  String contract(int person) {
    int winner = contractVotes.winner(person);
    return winner == Tally.NO_VOTES ? Contract.STANDARD.id() : survey.contracts().id(winner);
  }

  boolean hasSeveralContracts(int person) {
    return contractVotes.isContested(person);
  }

  /** Ends the votes. */
  void count() {
    countWaiting();
    work.inParallel(slotVotes.size(), (index, thread) -> slotVotes.get(index).close());
  }

  /**
   * Fills in a person's cell for each slot, and the application requested there or {@link #IDLE}.
   */
  void fill(int person, int[] trajectory, int[] requests) {
    int last = Tally.NO_VOTES;
    for (int slot = 0; slot < trajectory.length; slot++) {
      int box = box(person, slot);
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
