package offpeak.server.business;

import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.business.BusinessCase;
import offpeak.business.CaseFile;
import offpeak.business.CaseJson;
import offpeak.business.UpgradeRow;
import offpeak.business.Upgrades;
import offpeak.formats.ExportFormat;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.web.Downloads;
import offpeak.server.web.Forms;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A run's business case and its upgrades, under the scenario's latest economics. */
@Path("/api/runs")
@Tag(name = "Business cases")
public class BusinessApi {
  /** The status is {@code pending}, {@code ready} or {@code failed}. */
  record CaseAnswer(String status, @Nullable String failure, @Nullable CaseJson businessCase) {}

  /** A cell that needs no upgrade within a year. */
  record RoomyCell(String cell, @Nullable Double lat, @Nullable Double lon) {}

  /** The congested cells, the ids of those that discounts may save, and all other cells. */
  record UpgradeList(
      String summary,
      @Nullable Double saving,
      List<UpgradeRow> congested,
      List<String> worthAimingAt,
      List<RoomyCell> others) {}

  @Inject RunActions runs;
  @Inject BusinessCases cases;

  @GET
  @Path("{id}/case")
  @Operation(summary = "The business case. The first call starts its trials; ask until it is ready")
  public CaseAnswer get(long id) {
    BusinessCases.State state = cases.request(runs.find(id, Permission.VIEW));
    BusinessCase ready = state.ready();
    return ready == null
        ? new CaseAnswer(state.failure() == null ? "pending" : "failed", state.failure(), null)
        : new CaseAnswer("ready", null, CaseJson.of(ready));
  }

  @GET
  @Path("{id}/case/file")
  @Operation(summary = "The business case as the report command writes it, once it is ready")
  public Response file(long id, @RestQuery @DefaultValue("html") String format) {
    Run run = runs.find(id, Permission.VIEW);
    CaseFile file = CaseFile.of(format);
    BusinessCases.State state = cases.request(run);
    BusinessCase ready = state.ready();
    if (ready == null) {
      throw Forms.conflict(
          state.failure() == null
              ? "the business case is being worked out; ask again shortly"
              : "the business case failed: " + state.failure());
    }
    return Downloads.file("Business case " + ready.name(), file, out -> file.write(ready, out))
        .build();
  }

  @GET
  @Path("{id}/upgrades")
  @Operation(summary = "When each congested cell's upgrade is due, without and with the schedule")
  public UpgradeList upgrades(long id) {
    Upgrades upgrades = cases.upgrades(runs.findToSee(id));
    List<UpgradeRow> rows =
        upgrades.cells().stream().map(cell -> UpgradeRow.of(upgrades, cell)).toList();
    Set<String> congested = rows.stream().map(UpgradeRow::cell).collect(Collectors.toSet());
    return new UpgradeList(
        upgrades.summary(),
        upgrades.saving(),
        rows,
        upgrades.worthAimingAt(),
        upgrades.network().cells().stream()
            .filter(cell -> !congested.contains(cell.id()))
            .map(cell -> new RoomyCell(cell.id(), cell.lat(), cell.lon()))
            .toList());
  }

  @GET
  @Path("{id}/upgrades/file")
  @Operation(summary = "The congested cells as CSV")
  public Response upgradesFile(long id) {
    Run run = runs.findToSee(id);
    Upgrades upgrades = cases.upgrades(run);
    return Downloads.file("Upgrades " + run.title(), ExportFormat.CSV, upgrades::writeCsv).build();
  }
}
