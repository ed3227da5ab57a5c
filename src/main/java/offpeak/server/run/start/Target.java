package offpeak.server.run.start;

import java.util.List;
import offpeak.server.scenario.Revision;

/** The revision that a form is about to solve. */
public record Target(
    long scenarioId,
    String name,
    int revision,
    int latestRevision,
    double revenue,
    String currency,
    String timezone,
    boolean hasDates,
    List<String> times) {

  public static Target of(Revision revision) {
    return new Target(
        revision.scenario.id,
        revision.scenario.name,
        revision.number,
        revision.scenario.current.number,
        revision.revenue,
        revision.currency,
        revision.timezone,
        !revision.dates.isEmpty(),
        revision.day().clocks());
  }
}
