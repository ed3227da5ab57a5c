package offpeak.server.publishing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A proposed or published schedule as the API shows it. What does not apply is left out. */
@Schema(name = "Publication")
@JsonInclude(JsonInclude.Include.NON_NULL)
record PublicationJson(
    long id,
    Status status,
    String name,
    String note,
    long run,
    LocalDate firstDate,
    LocalDate lastDate,
    String weekdays,
    List<LocalDate> except,
    List<LocalDate> also,
    int cells,
    @Nullable PilotCells pilot,
    String timezone,
    String proposedBy,
    Instant proposedAt,
    @Nullable String decidedBy,
    @Nullable Instant decidedAt,
    @Nullable LocalDate withdrawnFrom,
    @Nullable String withdrawnBy,
    @Nullable Instant withdrawnAt,
    String reason,
    List<StretchJson> applies,
    List<StretchJson> replaces,
    List<StretchJson> replacedBy) {

  /** A schedule on dates in a row, in a number of real cells. */
  @Schema(name = "Stretch")
  record StretchJson(long schedule, LocalDate firstDate, LocalDate lastDate, int cells) {
    static List<StretchJson> of(List<Stretch> stretches) {
      return stretches.stream()
          .map(
              one ->
                  new StretchJson(
                      one.publication().id, one.term().first(), one.term().last(), one.cells()))
          .toList();
    }
  }

  static PublicationJson of(Standing standing, List<Stretch> replaces) {
    Publication publication = standing.publication();
    return new PublicationJson(
        publication.id,
        standing.status(),
        publication.name,
        publication.note,
        publication.run.id,
        publication.firstDate,
        publication.lastDate,
        publication.weekdays,
        publication.calendar().except(),
        publication.calendar().also(),
        standing.cells(),
        publication.isPilot()
            ? new PilotCells(publication.treatedCells, publication.controlCells)
            : null,
        publication.run.revision.timezone,
        publication.proposedBy,
        publication.proposedAt,
        publication.decidedBy,
        publication.decidedAt,
        publication.withdrawnFrom,
        publication.withdrawnBy,
        publication.withdrawnAt,
        publication.reason,
        StretchJson.of(standing.applies()),
        StretchJson.of(replaces),
        StretchJson.of(Replacement.undergoneBy(publication)));
  }
}
