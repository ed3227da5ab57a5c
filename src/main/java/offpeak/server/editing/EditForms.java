package offpeak.server.editing;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import offpeak.model.BadInputException;
import offpeak.model.Scenario;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;

/** Shows and takes the forms that save a revision. */
@ApplicationScoped
public class EditForms {
  private static final String BASE = "base";
  private static final int MOST_MISSED = 10;

  private final RevisionFinder finder;
  private final Saves saves;

  EditForms(RevisionFinder finder, Saves saves) {
    this.finder = finder;
    this.saves = saves;
  }

  public Response show(long id, UriInfo request, EditForm form) {
    ScenarioView view = finder.page(id, request);
    return Answers.page(form.page().apply(view, Draft.fresh(form.stored().apply(view))));
  }

  /** Saves an edit and goes on to a part of the scenario, such as {@code /cells}. */
  public Response submit(
      long id,
      Fields posted,
      EditForm form,
      BiFunction<Scenario, Fields, Scenario> edit,
      String next) {
    Fields typed = posted.without(BASE);
    return answer(
        id, posted, form, base -> saves.save(id, base, old -> edit.apply(old, typed)), next);
  }

  /** Like {@link #submit}, for a save of another kind; it is given the form's base revision. */
  public Response answer(
      long id, Fields posted, EditForm form, Function<String, Saves.Saved> save, String next) {
    return Forms.submit(
        posted,
        () -> Answers.seeOther(save.apply(posted.text(BASE)).reportedAt("/scenarios/" + id + next)),
        () -> again(id, posted, form));
  }

  /**
   * The form on the latest revision, with the fields that its user changed. The others take the
   * latest values, so that saving again cannot undo what someone else has saved meanwhile.
   */
  private TemplateInstance again(long id, Fields posted, EditForm form) {
    ScenarioView latest = finder.at(id, null);
    int last = latest.revision().number;
    int base = Math.min(last, FieldText.integer(posted.text(BASE), BASE, last));
    ScenarioView opened = finder.at(id, String.valueOf(base));
    Fields start = stored(form, opened).orElse(Fields.NONE);
    Fields merged = stored(form, latest).orElse(start).with(posted.differingFrom(start));
    int first = Math.max(base, last - MOST_MISSED) + 1;
    return form.page().apply(latest, new Draft(merged, RevisionJson.between(id, first, last)));
  }

  /** Empty if the revision lacks what the form is about, as when someone has removed it. */
  private static Optional<Fields> stored(EditForm form, ScenarioView view) {
    try {
      return Optional.of(form.stored().apply(view));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }
}
