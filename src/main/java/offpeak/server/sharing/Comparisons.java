package offpeak.server.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.access.Team;
import offpeak.server.database.Database;
import offpeak.server.run.RunActions;
import offpeak.server.web.FieldText;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import offpeak.server.web.Paging;
import org.jspecify.annotations.Nullable;

/** A team's saved comparisons. */
@ApplicationScoped
@Transactional
class Comparisons {
  private static final int MOST_RUNS = 200;
  private static final Pattern QUERY = Pattern.compile("[\\w.~%&=+,:*-]{0,2000}");
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private final Caller caller;
  private final Audit audit;
  private final RunActions runs;
  private final Database database;

  Comparisons(Caller caller, Audit audit, RunActions runs, Database database) {
    this.caller = caller;
    this.audit = audit;
    this.runs = runs;
    this.database = database;
  }

  Comparison find(long id, Permission permission) {
    return caller.find(Comparison.class, id, permission);
  }

  long count() {
    return Comparison.count("teamId", caller.team(Permission.VIEW));
  }

  /** Newest first. */
  List<Comparison> list(Paging paging) {
    return Comparison.<Comparison>find("teamId = ?1 order by id desc", caller.team(Permission.VIEW))
        .page(paging.page() - 1, paging.size())
        .list();
  }

  /** The teams to which some runs belong, after checking that the caller may see them. */
  List<Long> teamsOf(List<Long> runIds) {
    Limits.requireAtMost(runIds.size(), MOST_RUNS, "runs in a comparison");
    return runIds.stream().map(id -> runs.find(id, Permission.VIEW).teamId).distinct().toList();
  }

  /** Those of exactly these runs. There is one, unless deleting a run has made two alike. */
  List<Comparison> withRuns(long teamId, List<Long> runIds) {
    String query = "select id from comparison where team_id = ? and runs = ? order by id";
    return database.list(query, row -> row.getLong(1), teamId, array(runIds)).stream()
        .map(id -> find(id, Permission.VIEW))
        .toList();
  }

  Comparison save(List<Long> listed, @Nullable String name, @Nullable String view) {
    List<Long> runIds = listed.stream().distinct().toList();
    List<Long> teams = teamsOf(runIds);
    if (teams.size() != 1) {
      throw new BadInputException("runs must list one or more runs, all of one team");
    }
    Comparison saved = new Comparison();
    saved.teamId = teams.get(0);
    caller.require(Permission.EDIT, saved.teamId);
    saved.name = Inputs.name(name, "the comparison's name");
    saved.runs = runIds;
    saved.view = checkedView(view);
    saved.createdBy = caller.name();
    saved.createdAt = Instant.now();
    Team.lock(saved.teamId);
    holdRuns(runIds);
    Optional<Comparison> twin = withRuns(saved.teamId, runIds).stream().findFirst();
    if (twin.isPresent()) {
      throw Forms.conflict("These runs are already saved as \"" + twin.get().name + "\".");
    }
    saved.persist();
    record(saved, "comparison.saved", "saved", saved.path());
    return saved;
  }

  /** What is null stays as it is. */
  Comparison change(long id, @Nullable String name, @Nullable String view) {
    Comparison saved = find(id, Permission.EDIT);
    String newName = name == null ? saved.name : Inputs.name(name, "the comparison's name");
    String newView = view == null ? saved.view : checkedView(view);
    if (!newName.equals(saved.name) || !newView.equals(saved.view)) {
      saved.name = newName;
      saved.view = newView;
      record(saved, "comparison.changed", "changed the name or view of", saved.path());
    }
    return saved;
  }

  /** Its stars, comments and links go with it. Its runs stay. */
  Comparison delete(long id) {
    Comparison saved = find(id, Permission.EDIT);
    saved.delete();
    record(saved, "comparison.deleted", "deleted", null);
    return saved;
  }

  /** An array has no foreign key, so this keeps the runs from being deleted until the commit. */
  private void holdRuns(List<Long> runIds) {
    String lock = "select id from run where id = any(?) for key share";
    if (database.list(lock, row -> row.getLong(1), (Object) array(runIds)).size() < runIds.size()) {
      throw new NotFoundException("one of the runs has just been deleted");
    }
  }

  private static String checkedView(@Nullable String view) {
    String query =
        Arrays.stream(FieldText.text(view).split("&"))
            .filter(part -> part.contains("=") && !part.matches("(runs|team)=.*"))
            .collect(Collectors.joining("&"));
    if (!QUERY.matcher(query).matches() || BROKEN_ESCAPE.matcher(query).find()) {
      throw new BadInputException("view must be an encoded query such as cell=A&slot=3");
    }
    return query;
  }

  private static long[] array(List<Long> ids) {
    return ids.stream().mapToLong(Long::longValue).toArray();
  }

  private void record(Comparison saved, String action, String verb, @Nullable String path) {
    audit.record(saved.teamId, action, verb + " " + Subject.of(saved).described(), path);
  }
}
