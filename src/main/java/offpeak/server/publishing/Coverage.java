package offpeak.server.publishing;

import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.server.database.Database;
import offpeak.server.database.Memo;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.tariff.RealCells;

/** Reads a team's {@link Ledger}, and knows the real cells of each schedule. */
@ApplicationScoped
class Coverage implements Ledger.Overlaps {
  private static final int LAYOUTS_KEPT = 64;
  private static final int OVERLAP_BYTES_KEPT = 16 << 20;
  private static final int ENTRY_BYTES = 128;

  /**
   * A revision's real cells.
   *
   * @param oneCell its day, classes and prices, without the bulk of its cells and loads
   */
  record Layout(RealCells cells, Network oneCell) {}

  /** Schedules with the same scope cover the same cells: all of a revision, or a pilot's own. */
  private record Scope(long revision, long pilot) {
    static Scope of(Publication publication) {
      return new Scope(publication.run.revision.id, publication.isPilot() ? publication.id : 0);
    }
  }

  private record Pair(Scope own, Scope other) {}

  private final Revisions revisions;
  private final Memo<Long, Layout> layouts;
  private final Memo<Pair, BitSet> overlaps;

  Coverage(Database database, Revisions revisions) {
    this.revisions = revisions;
    this.layouts =
        new Memo<>(database, Caffeine.newBuilder().maximumSize(LAYOUTS_KEPT).softValues().build());
    this.overlaps =
        new Memo<>(
            database,
            Caffeine.newBuilder()
                .maximumWeight(OVERLAP_BYTES_KEPT)
                .<Pair, BitSet>weigher((pair, cells) -> ENTRY_BYTES + cells.size() / Byte.SIZE)
                .build());
  }

  /** All that bears on these dates. It is one query, so it sees an approval whole or not at all. */
  Ledger around(long teamId, LocalDate first, LocalDate last) {
    return new Ledger(
        Publication.list(
            """
            from Publication p join fetch p.run r join fetch r.revision v join fetch v.scenario
            where p.teamId = ?1 and p.precedence is not null
              and p.lastDate >= ?2 and p.firstDate <= ?3
            """,
            teamId,
            first.minusDays(2L * Publication.DAYS_BETWEEN_ZONES),
            last.plusDays(2L * Publication.DAYS_BETWEEN_ZONES)),
        this);
  }

  Ledger around(Publication publication) {
    return around(publication.teamId, publication.firstDate, publication.lastDate);
  }

  Layout layout(Publication publication) {
    Revision revision = publication.run.revision;
    return layouts.get(
        revision.id,
        id -> {
          Network whole = revisions.network(revision);
          return new Layout(
              RealCells.of(whole),
              Network.of(
                  whole.day(),
                  whole.currency(),
                  whole.contracts(),
                  whole.applications(),
                  List.of(new Cell("any", 1, 0))));
        });
  }

  /** Tests real cells' ids for being among some of a schedule's. */
  Predicate<String> among(Publication publication, BitSet numbers) {
    RealCells cells = layout(publication).cells;
    return id -> cells.find(id) >= 0 && numbers.get(cells.find(id));
  }

  @Override
  public BitSet shared(Publication own, Publication other) {
    return overlaps.get(
        new Pair(Scope.of(own), Scope.of(other)),
        pair -> {
          BitSet shared = covered(own);
          if (!pair.own.equals(pair.other)) {
            RealCells cells = layout(own).cells;
            Predicate<String> theirs = among(other, covered(other));
            for (int cell = 0; cell < cells.size(); cell++) {
              shared.set(cell, shared.get(cell) && theirs.test(cells.id(cell)));
            }
          }
          return shared;
        });
  }

  private BitSet covered(Publication publication) {
    BitSet covered = reserved(publication);
    if (publication.isPilot()) {
      covered.or(inZones(publication, publication.treatedCells));
    } else {
      covered.set(0, layout(publication).cells.size());
    }
    return covered;
  }

  /** A pilot's control cells. */
  BitSet reserved(Publication publication) {
    return inZones(publication, publication.controlCells);
  }

  private BitSet inZones(Publication publication, List<String> scenarioCells) {
    BitSet numbers = new BitSet();
    if (!scenarioCells.isEmpty()) {
      Network network = revisions.network(publication.run.revision);
      RealCells cells = layout(publication).cells;
      scenarioCells.stream()
          .flatMap(id -> network.cells().get(network.cellIndex().find(id)).realCells().stream())
          .forEach(id -> numbers.set(cells.find(id)));
    }
    return numbers;
  }

  /** Why a proposal cannot take what it would, if that holds control cells of a pilot. */
  Optional<String> reservationAgainst(List<Ledger.Part> lost) {
    return lost.stream()
        .filter(part -> part.cells().intersects(reserved(part.publication())))
        .findFirst()
        .map(
            part ->
                ("The pilot \"%s\" (schedule %s) keeps some of these cells free of other discounts,"
                        + " as its controls, from %s to %s. Propose other dates, or withdraw the"
                        + " pilot.")
                    .formatted(
                        part.publication().name,
                        part.publication().id,
                        Term.inWords(part.publication().firstDate),
                        Term.inWords(part.publication().lastDate)));
  }
}
