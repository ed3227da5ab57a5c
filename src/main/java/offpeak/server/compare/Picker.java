package offpeak.server.compare;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.Limits;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunFilter;
import offpeak.server.run.RunStatus;
import offpeak.server.run.Runs;
import offpeak.server.run.page.RunRow;
import offpeak.server.study.Studies;
import offpeak.server.study.StudyJson;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Forms;
import offpeak.server.web.Paging;

/** The page on which runs are chosen. The chosen ones stay on top through searching and paging. */
@ApplicationScoped
public class Picker {
  private static final int PAGE_SIZE = 15;
  private static final int RECENT_STUDIES = 5;

  /** More than any list's checkboxes can send. */
  private static final int MOST_TICKED = 200;

  @CheckedTemplate(basePath = "compare")
  static class Templates {
    static native TemplateInstance choose(
        List<RunRow> rows,
        List<Long> ticked,
        String q,
        Paging paging,
        List<StudyJson> studies,
        long studyCount);
  }

  private final Caller caller;
  private final Runs runs;
  private final RunActions actions;
  private final Studies studies;

  Picker(Caller caller, Runs runs, RunActions actions, Studies studies) {
    this.caller = caller;
    this.runs = runs;
    this.actions = actions;
    this.studies = studies;
  }

  Response page(Selection selection, UriInfo request) {
    List<Long> ids = selection.ids();
    Limits.requireAtMost(ids.size(), MOST_TICKED, "chosen runs");
    List<Run> chosen = ids.stream().map(id -> actions.find(id, Permission.VIEW)).toList();
    long team = chosen.isEmpty() ? caller.team(Permission.VIEW) : chosen.get(0).teamId;
    String words = FieldText.text(request.getQueryParameters().getFirst("q"));
    RunFilter filter = RunFilter.ofTeam(team).withStatus(RunStatus.SUCCEEDED).withText(words);
    Paging paging = Paging.of(request, PAGE_SIZE, runs.count(filter));
    Stream<Run> offered =
        runs.list(filter, paging.offset(), PAGE_SIZE).stream().filter(run -> !ids.contains(run.id));
    boolean tooMany = ids.size() > Comparison.MOST_RUNS;
    String refusal =
        "a comparison takes at most %s runs, so untick %s of these"
            .formatted(Comparison.MOST_RUNS, ids.size() - Comparison.MOST_RUNS);
    return Answers.page(
        tooMany ? 400 : 200,
        Forms.refusing(
            tooMany ? refusal : null,
            Templates.choose(
                Stream.concat(chosen.stream(), offered).map(RunRow::of).toList(),
                ids,
                words,
                paging,
                studies.list(team, 0, RECENT_STUDIES),
                studies.count(team))));
  }
}
