package offpeak.server.study;

import java.util.List;
import java.util.function.Predicate;
import offpeak.server.scenario.StoredScenario;

/** A scenario at its latest revision, as a form offers it. */
public record ScenarioChoice(long id, String name, int revision) {
  private static final int MOST = 300;

  /** A team's scenarios that are not archived, the latest changed first. */
  static List<ScenarioChoice> ofTeam(long teamId) {
    return ofTeam(teamId, scenario -> true);
  }

  /** Those of them that have dates. */
  public static List<ScenarioChoice> withDates(long teamId) {
    return ofTeam(teamId, scenario -> !scenario.current.dates.isEmpty());
  }

  private static List<ScenarioChoice> ofTeam(long teamId, Predicate<StoredScenario> wanted) {
    return StoredScenario.<StoredScenario>find(
            "from StoredScenario s join fetch s.current"
                + " where s.teamId = ?1 and s.archivedAt is null order by s.updatedAt desc",
            teamId)
        .range(0, MOST - 1)
        .list()
        .stream()
        .filter(wanted)
        .map(scenario -> new ScenarioChoice(scenario.id, scenario.name, scenario.current.number))
        .toList();
  }
}
