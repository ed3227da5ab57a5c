package offpeak.server.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import offpeak.model.Report;
import offpeak.model.Spread;
import offpeak.server.run.Run;
import offpeak.server.run.RunStatus;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A study with its points, in rising order of their values.
 *
 * @param kind {@code frontier} or {@code sweep}
 * @param progress from 0 to 1
 * @param replayedRun the run whose schedule a sweep over behaviour replays
 */
@Schema(name = "Study")
public record StudyJson(
    long id,
    String kind,
    String name,
    RunStatus status,
    double progress,
    long scenario,
    String scenarioName,
    int revision,
    String currency,
    String setting,
    @Nullable Long replayedRun,
    String createdBy,
    Instant createdAt,
    List<Point> points) {

  /** One run of a study. It has figures once it has succeeded. */
  @Schema(name = "StudyPoint")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Point(
      long run,
      String method,
      String value,
      RunStatus status,
      double progress,
      @Nullable String failure,
      @Nullable Effect figures) {
    static Point of(Run run, String value) {
      return new Point(
          run.id, run.method.id(), value, run.status, run.progress, run.failure, Effect.of(run));
    }
  }

  /** What a schedule costs and does on a simulated day. */
  @Schema(name = "StudyFigures")
  public record Effect(
      Spread spend,
      Spread gain,
      Spread overload,
      Spread poorlyServed,
      Spread overloadWithout,
      Spread poorlyServedWithout,
      Spread netCost) {
    static @Nullable Effect of(Run run) {
      return of(run.succeeded() ? run.summary().report() : null);
    }

    /** Without the backtest, which a replay lacks: a stress test compares like with like. */
    static @Nullable Effect simulated(Run run) {
      return of(run.succeeded() ? run.summary().simulated() : null);
    }

    private static @Nullable Effect of(@Nullable Report report) {
      return report == null
          ? null
          : new Effect(
              report.spend(),
              report.gain(),
              report.with().overload(),
              report.with().poorlyServed(),
              report.without().overload(),
              report.without().poorlyServed(),
              report.netCost());
    }
  }

  static StudyJson of(Study study, List<StudyPoint> stored) {
    List<Point> points = stored.stream().map(point -> Point.of(point.run, point.value)).toList();
    return new StudyJson(
        study.id,
        study.isFrontier() ? "frontier" : "sweep",
        study.name,
        status(points.stream().map(Point::status).toList()),
        points.stream().mapToDouble(p -> p.status.ended() ? 1 : p.progress).average().orElse(1),
        study.revision.scenario.id,
        study.revision.scenario.name,
        study.revision.number,
        study.revision.currency,
        study.setting().id(),
        stored.isEmpty() ? null : stored.get(0).run.sourceRunId,
        study.createdBy,
        study.createdAt,
        points);
  }

  /** A study has succeeded only if all of its runs have. */
  static RunStatus status(List<RunStatus> runs) {
    if (!runs.stream().allMatch(RunStatus::ended)) {
      return runs.stream().allMatch(RunStatus.QUEUED::equals)
          ? RunStatus.QUEUED
          : RunStatus.RUNNING;
    }
    if (runs.contains(RunStatus.FAILED)) {
      return RunStatus.FAILED;
    }
    return runs.contains(RunStatus.CANCELLED) ? RunStatus.CANCELLED : RunStatus.SUCCEEDED;
  }
}
