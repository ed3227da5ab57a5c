package offpeak.server.run.tariff;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.model.BadInputException;
import offpeak.model.Schedule;
import offpeak.model.Weekdays;
import offpeak.server.access.Permission;
import offpeak.server.access.Team;
import offpeak.server.database.Database;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.web.FieldText;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import offpeak.tariff.Tariff;
import offpeak.tariff.TariffWords;
import org.jspecify.annotations.Nullable;

/** Reads the groups of runs, and keeps what people call them. */
@ApplicationScoped
public class RunTariffs {
  private final Database database;
  private final Results results;
  private final RunActions actions;

  RunTariffs(Database database, Results results, RunActions actions) {
    this.database = database;
    this.results = results;
    this.actions = actions;
  }

  /** On the weekdays that the run was planned for. */
  public TariffWords words(Run run) {
    return words(run, run.settings().weekdays());
  }

  public TariffWords words(Run run, Weekdays weekdays) {
    Schedule schedule = results.schedule(run);
    return new TariffWords(Tariff.of(results.network(run), schedule), weekdays, names(run));
  }

  /** By the groups' labels. */
  public Map<String, String> names(Run run) {
    return database
        .list(
            "select label, name from group_name where run_id = ?",
            row -> Map.entry(row.getString(1), row.getString(2)),
            run.id)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Names the groups with these labels. An empty name gives a group its label back. */
  @Transactional
  TariffWords name(long runId, Map<String, @Nullable String> typed) {
    Run run = actions.find(runId, Permission.EDIT);
    // Approvals take the same lock, so none comes between this check and the change.
    Team.lock(run.teamId);
    if (run.wasPublished()) {
      throw Forms.conflict("This run's schedule was published, so its groups keep their names.");
    }
    TariffWords before = words(run);
    Set<String> labels =
        before.tariff().groups().stream().map(Tariff.Group::label).collect(Collectors.toSet());
    Map<String, String> names = new HashMap<>(before.names());
    typed.forEach(
        (label, name) -> {
          if (!labels.contains(label)) {
            throw new BadInputException("this schedule has no group \"%s\"".formatted(label));
          }
          names.remove(label);
          if (!FieldText.isBlank(name)) {
            names.put(label, Inputs.name(name, "the name of group " + label));
          }
        });
    TariffWords after = new TariffWords(before.tariff(), before.weekdays(), names);
    requireDistinct(after);
    if (!names.equals(before.names())) {
      database.execute("delete from group_name where run_id = ?", run.id);
      names.forEach(
          (label, name) ->
              database.execute("insert into group_name values (?, ?, ?)", run.id, label, name));
      actions.record(run, "run.changed", "named the groups of");
    }
    return after;
  }

  private static void requireDistinct(TariffWords words) {
    Set<String> seen = new HashSet<>();
    for (Tariff.Group group : words.tariff().groups()) {
      if (!seen.add(words.name(group))) {
        throw new BadInputException(
            "two groups would be called \"%s\"".formatted(words.name(group)));
      }
    }
  }
}
