package offpeak.server.publishing;

import jakarta.ws.rs.core.EntityTag;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScheduleExport;
import offpeak.model.Schedule;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import org.apache.commons.codec.digest.DigestUtils;

/** What a team's approved schedules give on some dates, each schedule in its own time zone. */
record InForce(long teamId, LocalDate first, LocalDate last, List<Coverage.Part> parts) {

  ScheduleExport export(Results results) {
    Map<Long, Schedule> schedules = new HashMap<>();
    List<ScheduleExport> exports = new ArrayList<>();
    for (Coverage.Part part : parts) {
      Run run = part.publication().run;
      Schedule schedule = schedules.computeIfAbsent(run.id, id -> results.schedule(run));
      exports.add(
          ScheduleExport.of(results.network(run), schedule, part.term().first(), part.term().last())
              .onlyIn(part.cells()::contains));
    }
    return ScheduleExport.joined(exports);
  }

  /**
   * Published runs never change, so the parts fix the rows without reading them. The tag is weak,
   * since compression and a workbook's time stamp change the bytes.
   */
  EntityTag tag(ExportFormat format) {
    StringJoiner content = new StringJoiner("\n");
    content.add("%s %s %s %s".formatted(teamId, format.id(), first, last));
    for (Coverage.Part part : parts) {
      Publication publication = part.publication();
      content.add("%s %s %s".formatted(publication.id, publication.decidedAt, part.term()));
      part.cells().forEach(cell -> content.add(cell.length() + ":" + cell));
    }
    return new EntityTag(DigestUtils.sha256Hex(content.toString()), true);
  }

  String dates() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }

  /** Such as {@code 3, 5}; empty if nothing is in force. */
  String scheduleIds() {
    return parts.stream()
        .map(part -> String.valueOf(part.publication().id))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
