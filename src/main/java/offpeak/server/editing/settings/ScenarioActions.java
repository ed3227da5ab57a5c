package offpeak.server.editing.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import offpeak.model.Scenario;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.editing.Saves;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.ScenarioJson;
import offpeak.server.scenario.ScenarioStore;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** What can be done to a scenario as a whole, without making a revision. */
@ApplicationScoped
@Transactional
public class ScenarioActions {
  private static final String COPY = " (copy)";

  private final Caller caller;
  private final Audit audit;
  private final Scenarios scenarios;
  private final ScenarioStore store;
  private final Saves saves;

  ScenarioActions(
      Caller caller, Audit audit, Scenarios scenarios, ScenarioStore store, Saves saves) {
    this.caller = caller;
    this.audit = audit;
    this.scenarios = scenarios;
    this.store = store;
    this.saves = saves;
  }

  /** Changes some labels. One that is no longer as the caller has {@code seen} it is refused. */
  public ScenarioJson label(long id, Fields changes, Fields seen) {
    StoredScenario scenario = saves.hold(id, Permission.EDIT);
    Saves.requireInUse(scenario);
    Labels before = Labels.of(scenario);
    Fields overtaken =
        before.fields().differingFrom(before.changedBy(seen.only(Labels.KEYS)).fields());
    for (String key : Labels.KEYS) {
      if (changes.has(key) && overtaken.has(key)) {
        throw Forms.conflict(
            "nothing was saved: someone has just changed the %s to \"%s\"; save again to replace it"
                .formatted(key, overtaken.text(key)));
      }
    }
    Labels after = before.changedBy(changes.only(Labels.KEYS));
    if (!after.equals(before)) {
      scenario.name = after.name();
      scenario.description = after.description();
      scenario.tags = after.tags();
      scenario.updatedAt = Instant.now();
      boolean renamed = !after.name().equals(before.name());
      record(
          scenario,
          renamed ? "renamed" : "labelled",
          renamed ? "renamed \"" + before.name() + "\" to" : "changed the description or tags of");
    }
    return ScenarioJson.of(scenario);
  }

  public ScenarioJson copy(long id, @Nullable String revision, Fields fields) {
    StoredScenario source = scenarios.find(id, Permission.EDIT);
    String name =
        fields.only(List.of("name")).isBlank("name")
            ? copyName(source.name)
            : Labels.name(fields.text("name"));
    Revision content = scenarios.revision(source, FieldText.integerOrNull(revision, "revision"));
    StoredScenario copy = store.clone(content, source.teamId, caller.name(), name);
    record(copy, "cloned", "cloned \"" + source.name + "\" as");
    return ScenarioJson.of(copy);
  }

  public ScenarioJson setArchived(long id, boolean archived) {
    StoredScenario scenario = saves.hold(id, Permission.EDIT);
    if (scenario.archived() != archived) {
      scenario.archivedAt = archived ? Instant.now() : null;
      String done = archived ? "archived" : "restored";
      record(scenario, done, done);
    }
    return ScenarioJson.of(scenario);
  }

  /** Takes two steps, as it cannot be undone and takes other people's runs with it. */
  public void delete(long id) {
    StoredScenario scenario = saves.hold(id, Permission.MANAGE);
    if (!scenario.archived()) {
      throw Forms.conflict("only an archived scenario can be deleted; archive it first");
    }
    String summary = "deleted the scenario \"" + scenario.name + "\" and its runs";
    audit.record(scenario.teamId, "scenario.deleted", summary, null);
    store.delete(scenario);
  }

  private static String copyName(String name) {
    return name.length() + COPY.length() > Scenario.NAME_LENGTH ? name : name + COPY;
  }

  private void record(StoredScenario scenario, String action, String deed) {
    String summary = "%s the scenario \"%s\"".formatted(deed, scenario.name);
    audit.record(scenario.teamId, "scenario." + action, summary, scenario.path());
  }
}
