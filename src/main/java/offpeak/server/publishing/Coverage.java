package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import offpeak.server.database.Database;
import offpeak.server.database.Sql;

/**
 * Which schedule applies to which cell, and when. An approved schedule covers every cell of its
 * scenario, also those where it gives no discount, until a later one takes the cell over. Callers
 * that change it hold the team's lock; a constraint refuses an overlap all the same.
 */
@ApplicationScoped
class Coverage {
  private static final String STRETCHES =
      """
      select publication_id, starts_at, ends_at, %s as cells from coverage where %s
      group by 1, 2, 3 order by 2, 1, 3
      """;
  private static final String MEETING = "starts_at < ? and ends_at > ?";
  private static final String IN_REVISION = "cell in (select id from cell where revision_id = ?)";

  /** A schedule on some days in these cells. */
  record Part(Publication publication, Term term, NavigableSet<String> cells) {}

  private record Row<T>(long publicationId, Instant start, Instant end, T cells) {
    Publication publication() {
      return Publication.findById(publicationId);
    }

    Term term() {
      return Term.touching(start, end, publication().term().zone());
    }
  }

  private final Database database;

  Coverage(Database database) {
    this.database = database;
  }

  /** Where a schedule applies or applied, by date. */
  List<Stretch> of(Publication publication) {
    return counted("publication_id = ?", publication.id);
  }

  /** What earlier schedules would lose to one on these days. They lose whole days of their own. */
  List<Stretch> lostTo(Publication later, Term term) {
    String condition = "team_id = ? and " + MEETING + " and " + IN_REVISION;
    return counted(condition, later.teamId, term.end(), term.start(), later.run.revision.id)
        .stream()
        .map(
            held -> {
              Term taken = term.seenFrom(held.term().zone());
              Term lost = held.term().within(taken.first(), taken.last()).orElseThrow();
              return new Stretch(held.publication(), lost, held.cells());
            })
        .toList();
  }

  /** What applies from one date to another. It is one query, so it sees an approval whole. */
  List<Part> between(long teamId, LocalDate first, LocalDate last) {
    // No zone is a whole day from UTC.
    Term anywhere = new Term(first.minusDays(1), last.plusDays(1), ZoneOffset.UTC);
    Map<Map.Entry<Long, Term>, Part> parts = new LinkedHashMap<>();
    for (Row<String[]> row :
        database.list(
            STRETCHES.formatted("array_agg(cell)", "team_id = ? and " + MEETING),
            found -> row(found, (String[]) found.getArray("cells").getArray()),
            teamId,
            anywhere.end(),
            anywhere.start())) {
      row.term()
          .within(first, last)
          .map(
              term ->
                  parts.computeIfAbsent(
                      Map.entry(row.publicationId, term),
                      key -> new Part(row.publication(), term, new TreeSet<>())))
          .ifPresent(part -> Collections.addAll(part.cells, row.cells));
    }
    return parts.values().stream()
        .sorted(
            Comparator.comparing((Part part) -> part.term.first())
                .thenComparingLong(part -> part.publication.id)
                .thenComparing(part -> part.term.last()))
        .toList();
  }

  /** Gives a schedule its cells and days, and leaves those that it replaces the rest of theirs. */
  void takeOver(Publication later, Collection<Publication> replaced) {
    Term term = later.term();
    long revision = later.run.revision.id;
    replaced.forEach(earlier -> cut(earlier, term.seenFrom(earlier.term().zone()), revision));
    database.execute(
        "insert into coverage select ?, ?, id, ?, ? from cell where revision_id = ?",
        later.id,
        later.teamId,
        term.start(),
        term.end(),
        revision);
  }

  /** Ends a schedule in all its cells as a date begins; false if it had ended by then. */
  boolean end(Publication publication, LocalDate date) {
    Optional<Term> lost = publication.term().within(date, publication.lastDate);
    return lost.isPresent() && cut(publication, lost.get(), publication.run.revision.id);
  }

  private boolean cut(Publication publication, Term lost, long inCellsOf) {
    String cut =
        """
        with lost(since, till) as (values (?::timestamptz, ?::timestamptz)),
          gone as (
            delete from coverage using lost
            where publication_id = ? and starts_at < till and ends_at > since and %s
            returning *),
          kept as (
            insert into coverage
            select publication_id, team_id, cell, rest.starts_at, rest.ends_at
            from gone, lateral (values (starts_at, since), (till, ends_at)) rest(starts_at, ends_at)
            where rest.starts_at < rest.ends_at)
        select count(*) from gone
        """
            .formatted(IN_REVISION);
    return database.query(
        jdbc -> Sql.number(jdbc, cut, lost.start(), lost.end(), publication.id, inCellsOf) > 0);
  }

  private List<Stretch> counted(String condition, Object... parameters) {
    return database
        .list(
            STRETCHES.formatted("count(*)", condition),
            found -> row(found, found.getInt("cells")),
            parameters)
        .stream()
        .map(row -> new Stretch(row.publication(), row.term(), row.cells))
        .toList();
  }

  private static <T> Row<T> row(ResultSet found, T cells) throws SQLException {
    return new Row<>(
        found.getLong("publication_id"),
        found.getObject("starts_at", OffsetDateTime.class).toInstant(),
        found.getObject("ends_at", OffsetDateTime.class).toInstant(),
        cells);
  }
}
