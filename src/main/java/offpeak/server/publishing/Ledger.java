package offpeak.server.publishing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The rule of one schedule to a cell. An approved schedule holds each of its real cells on each of
 * its dates, also where it gives no discount, until it is withdrawn. But it loses for good every
 * day of a cell that a schedule approved after it touches.
 *
 * <p>So of any two schedules in a cell, the earlier one has no instant of the later one's. Nothing
 * but the approvals is stored, and so nothing stored can overlap, whatever the zones' rules become.
 */
final class Ledger {
  /** Tells which cells two schedules both cover. */
  interface Overlaps {
    /** By their numbers among the real cells of {@code own}. The set must not be changed. */
    BitSet shared(Publication own, Publication other);
  }

  /** A schedule on dates in a row, in some of its real cells, by their numbers. */
  record Part(Publication publication, Term term, BitSet cells) {
    Stretch counted() {
      return new Stretch(publication, term, cells.cardinality());
    }
  }

  private static final Comparator<Part> BY_DATE =
      Comparator.comparing((Part part) -> part.term.first())
          .thenComparingLong(part -> part.publication.id)
          .thenComparing(part -> part.term.last());

  private final List<Publication> approved;
  private final Overlaps overlaps;

  /** Takes at least those approved schedules that come near the dates to be asked about. */
  Ledger(List<Publication> approved, Overlaps overlaps) {
    this.approved = approved;
    this.overlaps = overlaps;
  }

  /** On some of its dates, what a schedule holds, or what it asks for if it is not approved. */
  List<Part> offeredBy(Publication publication, Term dates) {
    return parts(publication, held(publication, dates));
  }

  /** What applies from one date to another, each schedule by the dates of its own zone. */
  List<Part> between(LocalDate first, LocalDate last) {
    return ofEach(one -> held(one, one.term().within(first, last)));
  }

  /** What was approved for those dates, and has since been replaced or withdrawn. */
  List<Part> goneBetween(LocalDate first, LocalDate last) {
    return ofEach(
        one ->
            changed(
                held(one, one.term().within(first, last)),
                kept -> kept.xor(overlaps.shared(one, one))));
  }

  /** What the approved schedules would lose to a proposal on these days. */
  List<Part> lostTo(Publication proposal, Term term) {
    return ofEach(
        one ->
            changed(
                held(one, one.term().only(term.seenFrom(one.zone())::includes)),
                kept -> kept.and(overlaps.shared(one, proposal))));
  }

  private List<Part> ofEach(Function<Publication, SortedMap<LocalDate, BitSet>> cellsByDate) {
    return approved.stream()
        .flatMap(one -> parts(one, cellsByDate.apply(one)).stream())
        .sorted(BY_DATE)
        .toList();
  }

  private static SortedMap<LocalDate, BitSet> changed(
      SortedMap<LocalDate, BitSet> cellsByDate, Consumer<BitSet> change) {
    cellsByDate.values().forEach(change);
    return cellsByDate;
  }

  /** The cells that a schedule still has on each of some of its dates. */
  private SortedMap<LocalDate, BitSet> held(Publication own, Term dates) {
    SortedMap<LocalDate, BitSet> held = new TreeMap<>();
    for (LocalDate date : dates.dates()) {
      boolean withdrawn = own.withdrawnFrom != null && !date.isBefore(own.withdrawnFrom);
      held.put(date, withdrawn ? new BitSet() : (BitSet) overlaps.shared(own, own).clone());
    }
    for (Publication later : approved) {
      if (!dates.isEmpty() && later.outranks(own) && later.comesNear(dates.first(), dates.last())) {
        for (LocalDate date : later.term().seenFrom(dates.zone()).dates()) {
          BitSet cells = held.get(date);
          if (cells != null && !cells.isEmpty()) {
            cells.andNot(overlaps.shared(own, later));
          }
        }
      }
    }
    return held;
  }

  /** Puts together the cells that are held from the same date to the same date without a break. */
  private static List<Part> parts(Publication own, SortedMap<LocalDate, BitSet> cellsByDate) {
    List<Part> parts = new ArrayList<>();
    Map<LocalDate, BitSet> heldSince = new HashMap<>();
    BitSet none = new BitSet();
    cellsByDate.forEach(
        (date, cells) -> {
          heldSince.put(date, without(cells, cellsByDate.getOrDefault(date.minusDays(1), none)));
          BitSet tomorrow = cellsByDate.getOrDefault(date.plusDays(1), none);
          heldSince.forEach(
              (first, open) -> {
                BitSet ending = without(open, tomorrow);
                if (!ending.isEmpty()) {
                  parts.add(new Part(own, Term.of(first, date, own.zone()), ending));
                  open.andNot(ending);
                }
              });
          heldSince.values().removeIf(BitSet::isEmpty);
        });
    parts.sort(BY_DATE);
    return parts;
  }

  private static BitSet without(BitSet cells, BitSet others) {
    BitSet rest = (BitSet) cells.clone();
    rest.andNot(others);
    return rest;
  }
}
