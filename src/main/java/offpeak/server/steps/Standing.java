package offpeak.server.steps;

import java.util.List;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Parameter;
import offpeak.model.Wording;
import offpeak.server.publishing.Publication;
import offpeak.server.run.Run;
import offpeak.server.run.RunKind;
import offpeak.server.run.RunStatus;
import offpeak.server.scenario.StoredScenario;
import org.jspecify.annotations.Nullable;

/** A scenario's steps, and the one to take next. */
public record Standing(List<Step> steps, Next next) {
  /**
   * One step of the way.
   *
   * @param address empty while the step cannot be taken
   */
  public record Step(String name, String state, boolean done, String address) {}

  /** What to do now, and why. */
  public record Next(String reason, String action, String address) {}

  static Standing of(StoredScenario scenario, Network network) {
    Run run = latestPlan(scenario);
    Publication offer = latestOffer(scenario);
    int dates = network.dates().size();
    boolean tested = run != null && run.summary().unseen() != null;
    boolean measured = network.origin(Parameter.PARTICIPATION.key()) == Origin.MEASURED;
    boolean approved = offer != null && offer.decision == Publication.Decision.APPROVED;
    long overload = scenario.current.baseline().overload();
    String start = "/runs/new?scenario=" + scenario.id;
    return new Standing(
        List.of(
            new Step(
                "Data",
                dates > 1 ? Wording.counted(dates, "date") : "One day",
                true,
                scenario.path() + (dates > 0 ? "#dates" : "/tables")),
            new Step(
                "Congestion",
                overload > 0 ? "Overloaded" : "Little overload",
                true,
                scenario.path() + "#congestion"),
            new Step(
                "Plan",
                run == null ? "No run yet" : run.title(),
                run != null,
                run == null ? start : run.path()),
            new Step(
                "Evidence",
                tested ? "Backtested" : "No backtest",
                tested,
                of(run, "?part=evidence")),
            new Step(
                "Business case",
                run == null ? "Needs a run" : "Ready to read",
                false,
                of(run, "/case")),
            new Step("Pilot", measured ? "Measured" : "Not measured", measured, of(run, "/pilot")),
            new Step(
                "Publish",
                approved ? "Approved" : offer == null ? "Not proposed" : "Proposed",
                approved,
                offer == null ? of(run, "?part=publish") : offer.path())),
        next(scenario, run, offer, start));
  }

  private static Next next(
      StoredScenario scenario, @Nullable Run run, @Nullable Publication offer, String start) {
    if (offer != null && (run == null || offer.run.id >= run.id)) {
      return offer.decision == Publication.Decision.APPROVED
          ? new Next("A tariff has been approved.", "Open it", offer.path())
          : new Next("A tariff waits for an owner's approval.", "Open the proposal", offer.path());
    }
    if (run == null) {
      return new Next("Find the discounts that relieve this congestion.", "Plan a tariff", start);
    }
    if (run.revision.id != scenario.current.id) {
      return new Next(
          "The scenario has changed since its last run.", "Plan again", start + "&from=" + run.id);
    }
    if (run.summary().unseen() != null) {
      return new Next(
          "The plan has been tried on unseen dates. Is it worth its cost?",
          "Read the business case",
          of(run, "/case"));
    }
    return scenario.current.dates.size() > 1
        ? new Next("The last run saw one date only.", "Plan on several dates", start)
        : new Next(
            "One day cannot show whether a plan holds tomorrow.",
            "Import more dates",
            "/imports/new");
  }

  private static String of(@Nullable Run run, String part) {
    return run == null ? "" : run.path() + part;
  }

  /** The latest finished run for service that someone started by itself, not in a study. */
  static @Nullable Run latestPlan(StoredScenario scenario) {
    return Run.<Run>find(
            "from Run r where r.revision.scenario.id = ?1 and r.status = ?2 and r.kind = ?3"
                + " and r.method in ?4"
                + " order by case when r.id in (select p.run.id from StudyPoint p) then 1 else 0 end, r.id desc",
            scenario.id,
            RunStatus.SUCCEEDED,
            RunKind.SOLVE,
            List.of(Method.ROBUST, Method.OFF_PEAK, Method.LOAD_RULE))
        .firstResult();
  }

  private static @Nullable Publication latestOffer(StoredScenario scenario) {
    return Publication.<Publication>find(
            "run.revision.scenario.id = ?1 and decision <> ?2 and withdrawnAt is null order by id desc",
            scenario.id,
            Publication.Decision.REJECTED)
        .firstResult();
  }
}
