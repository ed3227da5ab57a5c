package offpeak.server.congestion;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Band;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Satisfaction;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.scenario.Revision;
import offpeak.server.web.FieldText;
import offpeak.server.web.MeanSerializer;
import offpeak.simulation.Baseline;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's load without discounts: the mean of all its dates, or of those asked for. */
@Path("/api/scenarios")
@Tag(name = "Scenarios")
public class CongestionApi {
  /** As many cell-slots as a browser draws without a pause. */
  private static final int NODES_PER_ANSWER = 50_000;

  /** Some of {@code total} cells, worst first. */
  public record CongestionMap(List<String> times, int total, List<MapRow> cells) {}

  /** The bands run from 0, critical, to 4, full; they are null unless a class is asked for. */
  public record MapRow(
      String id,
      int capacity,
      @Nullable Double lat,
      @Nullable Double lon,
      @JsonSerialize(using = MeanSerializer.class) double[] users,
      int @Nullable [] bands) {}

  /** The users include the background. */
  public record BaselineDay(
      String cell,
      int capacity,
      int threshold,
      boolean estimated,
      List<String> times,
      @JsonSerialize(using = MeanSerializer.class) double[] background,
      @JsonSerialize(using = MeanSerializer.class) double[] users) {}

  @Inject RevisionFinder finder;
  @Inject Congestions congestions;

  @GET
  @Path("{id}/congestion")
  @Operation(summary = "How congested the network is without discounts")
  public Congestion.Totals totals(
      long id, @RestQuery @Nullable String revision, @RestQuery @Nullable String dates) {
    return congestions.of(finder.revision(id, revision), dates).totals();
  }

  @GET
  @Path("{id}/congestion/map")
  @Operation(
      summary = "Each cell's users in each slot without discounts, worst cell first",
      description =
          "An answer holds up to 50,000 cell-slots; offset skips cells. With class (application"
              + " × contracts + contract, from 0) it adds that class's bands of satisfaction.")
  public CongestionMap map(
      long id,
      @RestQuery @Nullable String revision,
      @RestQuery @Nullable String dates,
      @RestQuery("class") @Nullable String klass,
      @RestQuery @Nullable String offset) {
    Revision shown = finder.revision(id, revision);
    Integer chosen =
        FieldText.isBlank(klass) ? null : FieldText.position(klass, "class", shown.classes, 0);
    Baseline baseline = congestions.baseline(shown, dates);
    List<MapRow> rows =
        congestions.of(shown, dates).worstFirst().stream()
            .skip(Math.max(0, FieldText.integer(offset, "offset", 0)))
            .limit(NODES_PER_ANSWER / shown.slots)
            .map(cell -> row(baseline, cell, chosen))
            .toList();
    return new CongestionMap(baseline.network().day().clocks(), shown.cells, rows);
  }

  @GET
  @Path("{id}/congestion/day")
  @Operation(summary = "One cell's day without discounts")
  public BaselineDay day(
      long id,
      @RestQuery @Nullable String revision,
      @RestQuery @Nullable String dates,
      @RestQuery @Nullable String cell) {
    Baseline baseline = congestions.baseline(finder.revision(id, revision), dates);
    int position = baseline.network().cellIndex().require(RevisionFinder.named(cell, "cell"));
    Cell found = baseline.network().cells().get(position);
    return new BaselineDay(
        found.id(),
        found.capacity(),
        found.threshold(),
        found.estimated(),
        baseline.network().day().clocks(),
        baseline.network().nodesOf(position).mapToDouble(baseline::meanBackground).toArray(),
        baseline.network().nodesOf(position).mapToDouble(baseline::meanUsers).toArray());
  }

  private static MapRow row(Baseline baseline, CellLoad cell, @Nullable Integer klass) {
    int position = baseline.network().cellIndex().require(cell.id());
    double[] users =
        baseline.network().nodesOf(position).mapToDouble(baseline::meanUsers).toArray();
    int[] bands = klass == null ? null : bands(baseline.network(), klass, position, users);
    return new MapRow(cell.id(), cell.capacity(), cell.lat(), cell.lon(), users, bands);
  }

  /** The band of a class's satisfaction in each slot, counted from the worst. */
  private static int[] bands(Network network, int klass, int cell, double[] users) {

    return Arrays.stream(users)
        .map(n -> Satisfaction.of(network, klass, network.cells().get(cell), (int) Math.round(n)))
        .mapToInt(satisfaction -> Band.of(satisfaction).rank())
        .toArray();
  }
}
