package offpeak.server.compare;

import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import offpeak.model.Limits;
import offpeak.server.run.RunActions;
import offpeak.server.web.FieldText;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Compares runs. */
@Path("/api/compare")
@Tag(
    name = "Comparisons",
    description =
        "runs lists 2 to 8 ids with commas between them, and baseline is one of them (default: the"
            + " first with a result). A map shows the run named by against, less the baseline, in a"
            + " measure: load (% of capacity), users, satisfaction or discount (% of list price)."
            + " class is a position in the baseline's scenario.")
public class CompareApi {
  private static final int CELLS_A_PAGE = 50;

  /** The parameters that say what a map shows. */
  public static class Mapped {
    @RestQuery @Nullable String against;
    @RestQuery @Nullable String measure;

    @RestQuery("class")
    @Nullable String klass;
  }

  @Inject RunActions actions;
  @Inject ComparisonCharts views;
  @Inject ScenarioDifferences scenarios;

  @GET
  @Operation(summary = "The runs' figures and settings, with each difference from the baseline")
  public ComparisonJson compare(@BeanParam Selection selection) {
    return ComparisonJson.of(selection.compared(actions));
  }

  @GET
  @Path("scenarios")
  @Operation(summary = "What differs between the baseline's scenario and each of the others")
  public List<ScenarioDifferences.Entry> scenarios(@BeanParam Selection selection) {
    return scenarios.of(selection.compared(actions));
  }

  @GET
  @Path("cell")
  @Operation(summary = "One cell's day in every run; by default the most congested cell's")
  public DayOverlay cell(
      @BeanParam Selection selection,
      @RestQuery @Nullable String cell,
      @RestQuery("class") @Nullable String klass) {
    return views.day(selection.compared(actions), cell, klass);
  }

  @GET
  @Path("map")
  @Operation(summary = "The difference by cell and slot: 50 cells a page, or all")
  public DifferenceMap map(
      @BeanParam Selection selection,
      @BeanParam Mapped mapped,
      @RestQuery @Nullable String page,
      @RestQuery boolean all) {
    Contrast contrast = contrast(selection.compared(actions), mapped);
    return DifferenceMap.of(
        contrast, FieldText.integer(page, "page", 1), all ? Limits.CELLS : CELLS_A_PAGE);
  }

  @GET
  @Path("places")
  @Operation(summary = "The difference in one slot, in all cells that have coordinates")
  public DifferencePlaces places(
      @BeanParam Selection selection, @BeanParam Mapped mapped, @RestQuery @Nullable String slot) {
    Contrast contrast = contrast(selection.compared(actions), mapped);
    return DifferencePlaces.of(contrast, FieldText.integerOrNull(slot, "slot"));
  }

  private Contrast contrast(Comparison comparison, Mapped mapped) {
    return views.contrast(
        comparison, comparison.other(mapped.against), Measure.of(mapped.measure), mapped.klass);
  }
}
