package offpeak.intake.cells;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import offpeak.intake.columns.Columns;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.ImportReport.Unmatched;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.IdTable;
import offpeak.intake.values.Ids;
import offpeak.model.Limits;
import offpeak.model.Origin;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** The cells that records name, numbered from 0, with what the records and a list say of them. */
public final class SeenCells {
  private static final int BYTES_PER_CELL = 400;
  private static final int HEAP_CHECK_INTERVAL = 1 << 12;

  private final IdTable ids = new IdTable();
  private final List<CellFacts> facts = new ArrayList<>();
  private final IntArrayList fingerprints = new IntArrayList();
  private final BitSet contradicted = new BitSet();
  private final BitSet unreadable = new BitSet();
  private final FactColumns columns;
  private final String place;
  private final Notes notes;

  public SeenCells(Columns records, ReadOptions options, Notes notes) {
    this.columns = new FactColumns(records, options, notes);
    this.place = records.table().place();
    this.notes = notes;
  }

  /** Numbers the cell of a record. A record counts even if its cell's description is unreadable. */
  public int add(String id, Row row) {
    int cell = ids.add(id);
    int fingerprint = columns.fingerprint(row);
    if (cell == facts.size()) {
      facts.add(CellFacts.NONE);
      fingerprints.add(~fingerprint);
      if (cell % HEAP_CHECK_INTERVAL == 0) {
        Limits.requireHeap(
            (long) BYTES_PER_CELL * cell, "a file with " + Words.count(cell, "cell") + " or more");
      }
    }
    if (fingerprints.set(cell, fingerprint) != fingerprint && !columns.isEmpty()) {
      try {
        CellFacts more = columns.read(row);
        contradicted.set(cell, contradicted.get(cell) || facts.get(cell).contradicts(more));
        facts.set(cell, facts.get(cell).or(more));
      } catch (UnreadableRow e) {
        unreadable.set(cell);
      }
    }
    return cell;
  }

  /** The number of a cell that was added. */
  public int find(String id) {
    return ids.find(id);
  }

  public int size() {
    return ids.size();
  }

  public String id(int cell) {
    return ids.id(cell);
  }

  /** The capacity that the records or the list give a cell. */
  public @Nullable Integer givenCapacity(int cell) {
    return facts(cell).origin() == Origin.GIVEN ? facts(cell).capacity() : null;
  }

  /** Gives a cell a capacity from its counters, unless a file has given one. */
  public void derive(int cell, int capacity, Origin origin) {
    facts.set(cell, facts(cell).orDerived(capacity, origin));
  }

  CellFacts facts(int cell) {
    return facts.get(cell);
  }

  /** Ends the records, and adds what a list says. The list is believed before the records. */
  public void complete(@Nullable CellList list, Work work) {
    warn(
        unreadable,
        place + " has coordinates or capacities that cannot be read, which were left out, for");
    warn(
        contradicted,
        place + " has differing coordinates or capacities, of which the first were kept, for");
    Ids.warnOfLookalikes(ids.ids(), "cells", notes);
    if (list == null) {
      return;
    }
    Map<Integer, CellFacts> listed = new HashMap<>();
    BitSet twice = new BitSet();
    Set<String> unused = new LinkedHashSet<>();
    long[] unusedCount = {0};
    list.read(
        work,
        (id, more) -> {
          int cell = ids.find(id);
          if (cell >= 0) {
            twice.set(
                cell,
                twice.get(cell) || listed.getOrDefault(cell, CellFacts.NONE).contradicts(more));
            listed.merge(cell, more, CellFacts::or);
          } else if (!unused.contains(id) && ++unusedCount[0] <= ImportReport.LISTED) {
            unused.add(id);
          }
        });
    listed.forEach((cell, more) -> facts.set(cell, more.or(facts.get(cell))));
    warn(twice, list.place() + " has rows that differ, of which the first was kept, for");
    List<String> unlisted =
        IntStream.range(0, size())
            .filter(cell -> !listed.containsKey(cell))
            .mapToObj(ids::id)
            .toList();
    reportUnmatched(
        list,
        new Unmatched(unlisted.size(), unlisted.stream().limit(ImportReport.LISTED).toList()),
        new Unmatched(unusedCount[0], List.copyOf(unused)));
  }

  private void reportUnmatched(CellList list, Unmatched unlisted, Unmatched unused) {
    notes.unmatched(unlisted, unused);
    if (unlisted.count() > 0) {
      notes.warn(
          "%s lacks %s of %s: %s."
              .formatted(
                  list.place(),
                  Words.count(unlisted.count(), "cell"),
                  place,
                  Words.some(unlisted.ids(), unlisted.count())));
    }
    if (unused.count() > 0) {
      notes.warn(
          "%s has %s without records, left out: %s."
              .formatted(
                  list.place(),
                  Words.count(unused.count(), "cell"),
                  Words.some(unused.ids(), unused.count())));
    }
    if (unlisted.count() == size()) {
      notes.warn(
          "No cell is in both files. Check that they write ids alike: case, leading zeros and"
              + " joined columns count.");
    }
  }

  private void warn(BitSet cells, String start) {
    if (!cells.isEmpty()) {
      notes.warn(
          "%s %s: %s."
              .formatted(
                  start,
                  Words.count(cells.cardinality(), "cell"),
                  Words.some(cells.stream().mapToObj(ids::id).toList())));
    }
  }
}
