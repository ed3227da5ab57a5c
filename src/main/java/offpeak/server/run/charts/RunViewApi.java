package offpeak.server.run.charts;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Backtest;
import offpeak.model.Limits;
import offpeak.model.Schedule;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.web.FieldText;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The data behind the charts of a run's page. */
@Path("/api/runs")
@Tag(
    name = "Views of a run",
    description =
        "basis is simulated (the mean of the simulated days) or plan. class is a position from 0:"
            + " application × contracts + contract.")
public class RunViewApi {
  private static final int CELLS_A_PAGE = 50;
  private static final int WORST_CELLS = 10;

  @Inject RunActions actions;
  @Inject Results results;

  @GET
  @Path("{id}/views/map")
  @Operation(summary = "Load, satisfaction and discounts by cell and slot: 50 cells a page, or all")
  public MapView map(
      long id,
      @RestQuery("class") @Nullable String askedClass,
      @RestQuery @Nullable String basis,
      @RestQuery @Nullable String page,
      @RestQuery boolean all) {
    Run run = actions.findToSee(id);
    int klass = klass(run, askedClass);
    return MapView.of(
        loads(run, basis),
        klass,
        results.discounts(run, klass),
        FieldText.integer(page, "page", 1),
        all ? Limits.CELLS : CELLS_A_PAGE);
  }

  @GET
  @Path("{id}/views/cell")
  @Operation(summary = "One cell's day; by default the worst cell's")
  public DayView cell(
      long id, @RestQuery @Nullable String cell, @RestQuery @Nullable String basis) {
    Run run = actions.findToSee(id);
    RunLoads loads = loads(run, basis);
    int position =
        cell == null || cell.isEmpty()
            ? loads.worstFirst()[0]
            : loads.network().cellIndex().require(cell);
    return DayView.of(
        loads,
        results.baseline(run),
        Basis.of(basis, run.summary()),
        position,
        results.cell(run, position),
        run.revision.demandedClasses);
  }

  @GET
  @Path("{id}/views/slot")
  @Operation(summary = "One slot in all cells that have coordinates")
  public SlotView slot(
      long id,
      @RestQuery("class") @Nullable String askedClass,
      @RestQuery @Nullable String basis,
      @RestQuery @Nullable String slot) {
    Run run = actions.findToSee(id);
    int klass = klass(run, askedClass);
    Integer chosen =
        FieldText.isBlank(slot) ? null : FieldText.position(slot, "slot", run.revision.slots, 0);
    return SlotView.of(loads(run, basis), klass, results.discounts(run, klass), chosen);
  }

  @GET
  @Path("{id}/views/worst-cells")
  @Operation(summary = "The ten cells whose peaks are highest against their capacity")
  public List<WorstCell> worstCells(long id, @RestQuery @Nullable String basis) {
    Run run = actions.findToSee(id);
    RunLoads loads = loads(run, basis);
    Schedule schedule = results.schedule(run);
    return Arrays.stream(loads.worstFirst())
        .limit(WORST_CELLS)
        .mapToObj(cell -> WorstCell.of(loads, schedule, cell))
        .toList();
  }

  @GET
  @Path("{id}/views/network")
  @Operation(summary = "The day of all cells together")
  public NetworkDayView network(long id, @RestQuery @Nullable String basis) {
    return NetworkDayView.of(loads(actions.findToSee(id), basis));
  }

  @GET
  @Path("{id}/views/dates")
  @Operation(summary = "Each date of the backtest; none for a run without one")
  public List<DateView> eachDate(long id) {
    Backtest backtest = results.backtest(actions.findToSee(id));
    return backtest == null ? List.of() : DateView.of(backtest);
  }

  private RunLoads loads(Run run, @Nullable String basis) {
    return RunLoads.read(run, basis, results);
  }

  private static int klass(Run run, @Nullable String asked) {
    return FieldText.position(asked, "class", run.revision.classes, RunLoads.firstClass(run));
  }
}
