package offpeak.server.run;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.UUID;
import offpeak.formats.ParametersJson;
import offpeak.formats.SettingsJson;
import offpeak.model.Behaviour;
import offpeak.model.Method;
import offpeak.model.Settings;
import offpeak.server.access.TeamOwned;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.StoredScenario;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * One use of a method on one revision. Updates write only the columns that changed, so that a
 * rename cannot undo what a worker has written meanwhile.
 */
@Entity
@DynamicUpdate
public class Run extends TeamOwned {
  /** The heap that a process needs for itself, beside its runs. */
  public static final long SERVER_BYTES = 80L << 20;

  /** Who the demo's scenario and runs are by. */
  public static final String DEMO_AUTHOR = "Offpeak";

  @ManyToOne public Revision revision;

  @Enumerated(EnumType.STRING)
  public RunKind kind;

  @Enumerated(EnumType.STRING)
  public Method method;

  String settingsJson;
  @Nullable String fingerprint;

  /** The run whose schedule this one judges, while that exists. */
  public @Nullable Long sourceRunId;

  @Nullable String behaviourJson;

  /** Empty unless someone named it; see {@link #title}. */
  public String name = "";

  public String note = "";
  public String createdBy;
  public Instant createdAt;

  @Enumerated(EnumType.STRING)
  public RunStatus status = RunStatus.QUEUED;

  /** From 0 to 1. */
  public double progress;

  public @Nullable String phase;

  /** The best value that the search has reported. */
  public @Nullable Double best;

  /** Why it failed, in plain words. */
  public @Nullable String failure;

  /** How often a worker has begun it, not counting those that were stopped in good order. */
  public int tries;

  @Nullable UUID attempt;
  public @Nullable Instant startedAt;
  public @Nullable Instant finishedAt;
  @Embedded @Nullable SummaryColumns result;

  public StoredScenario scenario() {
    return revision.scenario;
  }

  /** The name, or else such as {@code Run 7}. */
  public String title() {
    return name.isEmpty() ? "Run " + id : name;
  }

  /** The address of its page. */
  public String path() {
    return "/runs/" + id;
  }

  /** The settings as they were given, with a budget in percent still in percent. */
  public Settings requestedSettings() {
    return SettingsJson.read(settingsJson);
  }

  /** The settings that take effect. Their dates are listed once the run has succeeded. */
  public Settings settings() {
    String effective = result == null ? null : result.effectiveSettingsJson;
    return effective == null
        ? requestedSettings().effective(revision.revenue)
        : SettingsJson.read(effective);
  }

  /** The behaviour that its simulated days play: the revision's, unless a stress test's own. */
  public Behaviour behaviour() {
    return behaviourJson == null
        ? revision.behaviour()
        : Behaviour.of(ParametersJson.read(behaviourJson));
  }

  /** About how much heap it takes. */
  public long heapBytes() {
    Method work = kind == RunKind.JUDGE ? Method.MANUAL : method;
    return revision.size().heapBytes(requestedSettings().withMethod(work));
  }

  /** Whether its schedule was ever approved, so that it can no longer be changed or deleted. */
  public boolean wasPublished() {
    return count(
            "id = ?1 and id in (select p.run.id from Publication p where p.precedence is not null)",
            id)
        > 0;
  }

  public boolean succeeded() {
    return status == RunStatus.SUCCEEDED;
  }

  /** The result's figures. Answers 409 unless the run has succeeded. */
  public RunSummary summary() {
    return requireResult().toSummary();
  }

  SummaryColumns requireResult() {
    if (result == null) {
      String reason = failure == null ? "" : " (" + failure + ")";
      throw new ClientErrorException(
          "run %s has no result: its status is %s%s".formatted(id, status.id(), reason),
          Response.Status.CONFLICT);
    }
    return result;
  }
}
