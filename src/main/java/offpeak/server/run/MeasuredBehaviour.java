package offpeak.server.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offpeak.model.Origin;
import offpeak.model.Parameter;
import offpeak.pilot.Estimate;
import offpeak.pilot.PilotWords;
import offpeak.server.database.Database;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import org.jspecify.annotations.Nullable;

/** The ranges of the parameters that revisions took from pilots. */
@Named("measuredBehaviour")
@ApplicationScoped
public class MeasuredBehaviour {
  private static final String UP_TO =
      """
      select parameter, pilot_id, simulated, estimate, low, high
      from measured_parameter join revision on revision.id = revision_id
      where scenario_id = ? and number <= ? order by number desc
      """;

  /**
   * A parameter with its 90% range.
   *
   * @param pilotId null once the pilot has been deleted
   * @param simulated whether the pilot's loads were made up
   */
  public record Measured(
      Parameter parameter, @Nullable Long pilotId, boolean simulated, Estimate value) {
    public String inWords() {
      return parameter.label() + " " + PilotWords.fitted(parameter, value);
    }

    /** The end of the range that leaves least relief: few who move, and much new load. */
    public double cautious() {
      return parameter == Parameter.PARTICIPATION ? value.low() : value.high();
    }
  }

  private final Database database;
  private final Revisions revisions;

  MeasuredBehaviour(Database database, Revisions revisions) {
    this.database = database;
    this.revisions = revisions;
  }

  public void add(Revision revision, Measured measured) {
    Estimate value = measured.value;
    database.execute(
        "insert into measured_parameter values (?, ?, ?, ?, ?, ?, ?)",
        revision.id,
        measured.parameter.name(),
        measured.pilotId,
        measured.simulated,
        value.estimate(),
        value.low(),
        value.high());
  }

  /** What a revision still holds of its scenario's measurements: an edit of a value ends one. */
  public List<Measured> of(Revision revision) {
    Map<Parameter, Measured> held = new EnumMap<>(Parameter.class);
    for (Measured it :
        database.list(UP_TO, MeasuredBehaviour::read, revision.scenario.id, revision.number)) {
      if (revision.behaviour().get(it.parameter) == it.value.estimate()
          && revisions.network(revision).origin(it.parameter.key()) == Origin.MEASURED) {
        held.putIfAbsent(it.parameter, it);
      }
    }
    return List.copyOf(held.values());
  }

  /** Those that a run plays, for a page that has let its reader see that run. */
  public List<Measured> ofRun(long runId) {
    Run run = Run.findById(runId);
    return run == null
        ? List.of()
        : of(run.revision).stream()
            .filter(it -> run.behaviour().get(it.parameter) == it.value.estimate())
            .toList();
  }

  /** The latest revision of a pilot's scenario that took values from it, by its number. */
  public Optional<Integer> revisionFrom(long pilotId) {
    String sql =
        "select number from measured_parameter join revision on revision.id = revision_id where pilot_id = ? order by number desc";
    return database.first(sql, row -> row.getInt(1), pilotId);
  }

  private static Measured read(ResultSet row) throws SQLException {
    return new Measured(
        Parameter.valueOf(row.getString(1)),
        row.getObject(2, Long.class),
        row.getBoolean(3),
        new Estimate(row.getDouble(4), row.getDouble(5), row.getDouble(6)));
  }
}
