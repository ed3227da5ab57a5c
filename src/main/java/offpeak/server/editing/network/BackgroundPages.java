package offpeak.server.editing.network;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.server.congestion.Congestions;
import offpeak.server.editing.Draft;
import offpeak.server.editing.EditForm;
import offpeak.server.editing.EditForms;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;

/** The editor of background load: one class's day in one cell, or many by a percentage. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class BackgroundPages {
  @CheckedTemplate(basePath = "editing/network")
  static class Templates {
    static native TemplateInstance background(
        ScenarioView view, Draft form, List<BackgroundRow> rows, BackgroundRow shown);
  }

  @Inject EditForms forms;
  @Inject Congestions congestions;

  @GET
  @Path("{id}/background")
  public Response show(long id, UriInfo request) {
    return forms.show(id, request, form(Fields.of(request)));
  }

  @POST
  @Path("{id}/background")
  public Response save(long id, UriInfo request, Fields posted) {
    Fields place = Fields.of(request);
    return forms.submit(
        id,
        posted,
        form(place),
        (old, typed) -> BackgroundRow.read(place, load(old.network(), typed)).putInto(old),
        address(place));
  }

  @POST
  @Path("{id}/background/adjustment")
  public Response scale(long id, UriInfo request, Fields posted) {
    Fields place = Fields.of(request);
    return forms.submit(id, posted, form(place), BackgroundScaling::apply, address(place));
  }

  private static String address(Fields place) {
    return BackgroundRow.address(
        place.text("cell"), place.text("application"), place.text("contract"), place.text("date"));
  }

  private static List<String> load(Network network, Fields typed) {
    return IntStream.range(0, network.slots())
        .mapToObj(slot -> typed.text("load." + slot))
        .toList();
  }

  private EditForm form(Fields place) {
    return new EditForm(
        view -> {
          int[] load = shown(rows(view, place), place).load();
          return Fields.of(
              IntStream.range(0, load.length)
                  .boxed()
                  .collect(Collectors.toMap(slot -> "load." + slot, slot -> load[slot])));
        },
        (view, form) -> {
          List<BackgroundRow> rows = rows(view, place);
          BackgroundRow shown = shown(rows, place);
          boolean unknown = !place.isBlank("cell") && !shown.cell().equals(place.text("cell"));
          String error =
              "there is no cell \"%s\", so this is \"%s\""
                  .formatted(place.text("cell"), shown.cell());

          return Forms.refusing(
              unknown ? error : null, Templates.background(view, form, rows, shown));
        });
  }

  /** Of the cell that the address names, or else of the worst; likewise of the first date. */
  private List<BackgroundRow> rows(ScenarioView view, Fields place) {
    boolean known = view.network().cellIndex().find(place.text("cell")) >= 0;
    String cell =
        known ? place.text("cell") : congestions.of(view.revision()).worstFirst().get(0).id();
    boolean first = place.isBlank("date") && view.network().hasDates();
    return BackgroundRow.ofCell(
        view.network(),
        cell,
        first ? view.network().dates().get(0) : BackgroundRow.date(place.text("date")));
  }

  /** The class that the address names, or else the one with the most users. */
  private static BackgroundRow shown(List<BackgroundRow> rows, Fields place) {
    return rows.stream()
        .filter(row -> row.application().equals(place.text("application")))
        .filter(row -> row.contract().equals(place.text("contract")))
        .findFirst()
        .orElseGet(() -> Collections.max(rows, Comparator.comparingLong(BackgroundRow::total)));
  }
}
