package offpeak.server.pilot;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import offpeak.formats.PilotJson;
import offpeak.model.Pilot;
import offpeak.pilot.Measurement;
import offpeak.server.access.TeamOwned;
import offpeak.server.publishing.Publication;
import offpeak.server.run.Run;
import offpeak.server.web.Forms;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A pilot, or a published schedule that is watched. Its latest measurement replaces any before. */
@Entity
@Table(name = "pilot")
@DynamicUpdate
public class StoredPilot extends TeamOwned {

  /** The run whose schedule is measured. Until the cells are chosen, it is the source. */
  @ManyToOne public Run run;

  /** The run of the whole network, while that exists. */
  public @Nullable Long sourceRunId;

  /** Only for a schedule that was published without a plan from here. */
  public @Nullable Long publicationId;

  /** Whether its loads were made up, as the demo's are. */
  public boolean simulated;

  public String createdBy;
  public Instant createdAt;

  @Nullable String planJson;
  @Nullable String measurementJson;

  /** The name of the loads that were measured. */
  public @Nullable String measuredLoads;

  static StoredPilot of(Run source, String author) {
    StoredPilot pilot = new StoredPilot();
    pilot.teamId = source.teamId;
    pilot.run = source;
    pilot.sourceRunId = source.id;
    pilot.createdBy = author;
    pilot.createdAt = Instant.now();
    return pilot;
  }

  /** The pilot that a run was made for. */
  static Optional<StoredPilot> owning(Run run) {
    return find("run.id = ?1 and planJson is not null and publicationId is null", run.id)
        .firstResultOptional();
  }

  public String title() {
    return publicationId != null
        ? "Watching schedule " + publicationId
        : (simulated ? "Simulated pilot " : "Pilot ") + id;
  }

  /** The address of its page. */
  public String path() {
    return "/pilots/" + id;
  }

  public @Nullable Pilot plan() {
    return planJson == null ? null : PilotJson.readPilot(planJson);
  }

  /** Answers 409 until the cells are chosen. */
  Pilot requirePlan() {
    Pilot plan = plan();
    if (plan == null) {
      throw Forms.conflict("the pilot's cells have not been chosen");
    }
    return plan;
  }

  void takePlan(Pilot plan) {
    planJson = PilotJson.toTree(plan).toString();
  }

  public @Nullable Measurement measurement() {
    return measurementJson == null ? null : PilotJson.readMeasurement(measurementJson);
  }

  void takeMeasurement(Measurement measured, String loads) {
    measurementJson = PilotJson.toTree(measured).toString();
    measuredLoads = loads;
  }

  /** The approved schedules whose discounts it measures. */
  List<Publication> publications() {
    return publicationId == null
        ? Publication.list("run.id = ?1 and decision = ?2", run.id, Publication.Decision.APPROVED)
        : Publication.list("id", publicationId);
  }

  /** The dates that those schedules were approved for and not withdrawn from. */
  List<LocalDate> publishedDates() {
    return publications().stream()
        .flatMap(
            it ->
                it.term().dates().stream()
                    .filter(date -> it.withdrawnFrom == null || date.isBefore(it.withdrawnFrom)))
        .distinct()
        .sorted()
        .toList();
  }
}
