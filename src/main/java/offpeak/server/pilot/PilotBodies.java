package offpeak.server.pilot;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import offpeak.formats.PilotJson;
import offpeak.model.IdIndex;
import offpeak.model.Pilot;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotRequest;
import offpeak.server.run.RunStatus;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the API takes and gives. */
final class PilotBodies {
  private static final List<String> PLAN_KEYS =
      List.of("treated", "treated_cells", "control_cells", "length");

  private PilotBodies() {}

  /** Every key is optional. */
  @Schema(name = "PilotPlanRequest")
  public record Asked(
      @Schema(description = "How many cells to treat; by default 30% of them, up to 50")
          @Nullable Integer treated,
      @Schema(description = "The ids of the cells to treat, in place of a number")
          @Nullable List<String> treatedCells,
      @Schema(description = "The ids of the controls; by default Offpeak chooses")
          @Nullable List<String> controlCells,
      @Schema(description = "The days on which the discounts run; by default 14")
          @Nullable Integer length) {}

  /** Which loads to measure. */
  @Schema(name = "PilotLoads")
  public record Seen(
      @Schema(description = "The id of a scenario with the pilot's dates") long scenario,
      @Schema(description = "By default its latest") @Nullable Integer revision,
      @Schema(description = "The dates with discounts; by default the published ones, or else all")
          @Nullable String dates) {}

  /** The latest step. */
  @Schema(name = "PilotJob")
  public record Job(
      @Schema(description = "plan, measure or demo") String step,
      RunStatus status,
      @Nullable String phase,
      double progress,
      @Nullable String failure) {
    static Job of(PilotJob job) {
      return new Job(job.step.id(), job.status, job.phase, job.progress, job.failure);
    }
  }

  /** A pilot. A list leaves out its plan and its measurement. */
  @Schema(name = "Pilot")
  public record Whole(
      long id,
      String name,
      @Schema(description = "The run with the pilot's discounts; null until the cells are chosen")
          @Nullable Long run,
      @Nullable Long sourceRun,
      @Schema(description = "The published schedule, if it is only watched")
          @Nullable Long schedule,
      boolean simulated,
      @Nullable Job job,
      @Schema(implementation = Object.class, description = "As pilot in a result file")
          @Nullable JsonNode plan,
      @Schema(implementation = Object.class, description = "As offpeak pilot measure writes it")
          @Nullable JsonNode measurement) {
    static Whole of(StoredPilot pilot) {
      Pilot plan = pilot.plan();
      Measurement measured = pilot.measurement();
      return of(
          pilot,
          plan == null ? null : PilotJson.toTree(plan),
          measured == null ? null : PilotJson.toTree(measured));
    }

    static Whole brief(StoredPilot pilot) {
      return of(pilot, null, null);
    }

    private static Whole of(
        StoredPilot pilot, @Nullable JsonNode plan, @Nullable JsonNode measurement) {
      return new Whole(
          pilot.id,
          pilot.title(),
          pilot.planJson == null ? null : pilot.run.id,
          pilot.sourceRunId,
          pilot.publicationId,
          pilot.simulated,
          PilotJob.latestOf(pilot).map(Job::of).orElse(null),
          plan,
          measurement);
    }
  }

  static PilotRequest ofJson(Fields body) {
    body.only(PLAN_KEYS);
    return request(body, body.texts("treated_cells"), body.texts("control_cells"));
  }

  /** A form has each list of cells in one box. */
  static PilotRequest ofForm(Fields form, IdIndex cells) {
    return request(form, ids(form, "treated_cells", cells), ids(form, "control_cells", cells));
  }

  private static PilotRequest request(Fields fields, List<String> treated, List<String> control) {
    return new PilotRequest(
        fields.integerOrNull("treated"),
        treated,
        control,
        Objects.requireNonNullElse(fields.integerOrNull("length"), PilotRequest.USUAL_LENGTH));
  }

  /** One id to a line, or several with commas; an id may hold a comma itself. */
  private static List<String> ids(Fields form, String name, IdIndex cells) {
    return form.text(name)
        .lines()
        .map(String::strip)
        .flatMap(
            line -> cells.find(line) >= 0 ? Stream.of(line) : Arrays.stream(line.split("[,;\t]")))
        .map(String::strip)
        .filter(id -> !id.isEmpty())
        .toList();
  }
}
