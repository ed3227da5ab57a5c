package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offpeak.formats.ScheduleDates;
import offpeak.formats.ScheduleExport;
import offpeak.formats.ScheduleSource;
import offpeak.formats.ScheduleSource.Fact;
import offpeak.server.access.Audit;
import offpeak.server.run.export.RunSources;
import offpeak.server.web.Figures;

/** Makes exports of proposed and published schedules. */
@ApplicationScoped
class ScheduleExports {
  private final Audit audit;
  private final Coverage coverage;
  private final RunSources runs;

  ScheduleExports(Audit audit, Coverage coverage, RunSources runs) {
    this.audit = audit;
    this.coverage = coverage;
    this.runs = runs;
  }

  ScheduleExport of(InForce chosen) {
    Map<Long, ScheduleSource> sources = new HashMap<>();
    List<ScheduleExport> exports = new ArrayList<>();
    for (Ledger.Part part : chosen.parts()) {
      Publication publication = part.publication();
      ScheduleSource source = sources.computeIfAbsent(publication.id, id -> source(publication));
      exports.add(
          ScheduleExport.of(source, ScheduleDates.of(part.term().first(), part.term().last()))
              .onlyIn(coverage.among(publication, part.cells())));
    }
    return ScheduleExport.joined(exports);
  }

  private ScheduleSource source(Publication publication) {
    String decision =
        publication.precedence == null
            ? "Not approved. Do not load it."
            : "Approved by %s, %s"
                .formatted(
                    publication.decidedBy,
                    Figures.inUtc(Objects.requireNonNull(publication.decidedAt)));
    return runs.of(publication.run)
        .on(publication.calendar().weekdays())
        .withVersion(String.valueOf(publication.id))
        .stating(
            List.of(
                new Fact(
                    "Schedule", "%s (schedule %s)".formatted(publication.name, publication.id)),
                new Fact("Proposed for", publication.dates()),
                new Fact("Decision", decision)));
  }

  /** Audits a download of {@code what}, such as {@code what is in force}. */
  void record(InForce chosen, String what, String form) {
    String sources = chosen.parts().isEmpty() ? "no schedule" : "schedule " + chosen.scheduleIds();
    audit.record(
        chosen.teamId(),
        "schedule.exported",
        "exported %s for %s as %s (%s)".formatted(what, chosen.dates(), form, sources),
        "/schedules?team=%s&date=%s".formatted(chosen.teamId(), chosen.first()));
  }
}
