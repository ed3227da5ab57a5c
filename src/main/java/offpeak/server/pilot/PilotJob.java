package offpeak.server.pilot;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import offpeak.model.Keyword;
import offpeak.pilot.PilotRequest;
import offpeak.server.access.Numbered;
import offpeak.server.run.RunStatus;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One step of a pilot in the queue. Only the holder of its attempt may end it. */
@Entity
@DynamicUpdate
public class PilotJob extends Numbered {
  /** What a job does. */
  public enum Step implements Keyword {
    PLAN,
    MEASURE,
    /** Both, on loads that are made up. */
    DEMO
  }

  @ManyToOne StoredPilot pilot;

  @Enumerated(EnumType.STRING)
  public Step step;

  @Nullable Integer treated;
  List<String> treatedCells = List.of();
  List<String> controlCells = List.of();
  int length = PilotRequest.USUAL_LENGTH;

  /** The revision whose loads are measured, while that exists. */
  @Nullable Long loadsRevisionId;

  /** The dates with discounts, as they were typed; empty for those that were published. */
  String dates = "";

  @Enumerated(EnumType.STRING)
  public RunStatus status = RunStatus.QUEUED;

  public @Nullable String phase;

  /** From 0 to 1. */
  public double progress;

  public @Nullable String failure;
  int tries;
  @Nullable UUID attempt;

  static PilotJob of(StoredPilot pilot, Step step) {
    PilotJob job = new PilotJob();
    job.pilot = pilot;
    job.step = step;
    return job;
  }

  static Optional<PilotJob> latestOf(StoredPilot pilot) {
    return find("pilot.id = ?1 order by id desc", pilot.id).firstResultOptional();
  }

  PilotJob asking(PilotRequest request) {
    treated = request.treated();
    treatedCells = request.treatedCells();
    controlCells = request.controlCells();
    length = request.length();
    return this;
  }

  PilotRequest request() {
    return new PilotRequest(treated, treatedCells, controlCells, length);
  }
}
