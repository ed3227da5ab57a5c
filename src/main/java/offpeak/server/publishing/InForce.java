package offpeak.server.publishing;

import jakarta.ws.rs.core.EntityTag;
import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.formats.ScheduleDates;
import org.apache.commons.codec.digest.DigestUtils;

/** Parts of a team's schedules on some dates, each schedule in its own time zone. */
record InForce(long teamId, LocalDate first, LocalDate last, List<Ledger.Part> parts) {

  /**
   * Published runs never change, so the parts and their zones' clocks fix the rows without reading
   * them. The tag is weak, since compression and a workbook's time stamp change the bytes.
   *
   * @param variant whatever else the answer depends on
   */
  EntityTag tag(String variant) {
    StringJoiner content = new StringJoiner("\n");
    content.add("%s %s %s %s".formatted(teamId, first, last, variant));
    for (Ledger.Part part : parts) {
      Publication publication = part.publication();
      Term term = part.term();
      content.add(
          "%s %s %s %s"
              .formatted(publication.id, publication.decidedAt, term.first(), term.last()));
      content.add(DigestUtils.sha256Hex(part.cells().toByteArray()));
      content.add(clocks(term));
    }
    return new EntityTag(DigestUtils.sha256Hex(content.toString()), true);
  }

  /** The offset with which a term starts, and each change of it. */
  private static String clocks(Term term) {
    ZoneRules rules = term.zone().getRules();
    Instant start = term.first().atStartOfDay(term.zone()).toInstant();
    Instant end = term.last().plusDays(1).atStartOfDay(term.zone()).toInstant();
    return rules.getOffset(start)
        + Stream.iterate(
                rules.nextTransition(start),
                change -> change != null && !change.getInstant().isAfter(end),
                change -> rules.nextTransition(change.getInstant()))
            .toList()
            .toString();
  }

  String dates() {
    return ScheduleDates.of(first, last).range();
  }

  List<Publication> publications() {
    return parts.stream().map(Ledger.Part::publication).distinct().toList();
  }

  /** Such as {@code 3, 5}; empty if nothing is in force. */
  String scheduleIds() {
    return publications().stream()
        .map(publication -> String.valueOf(publication.id))
        .collect(Collectors.joining(", "));
  }

  public List<Stretch> stretches() {
    return parts.stream().map(Ledger.Part::counted).toList();
  }
}
