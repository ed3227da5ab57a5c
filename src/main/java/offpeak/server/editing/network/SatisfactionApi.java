package offpeak.server.editing.network;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Limits;
import offpeak.model.Satisfaction;
import offpeak.server.access.Caller;
import offpeak.server.web.FieldText;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The curves of satisfaction against load, from the code that the solvers use. */
@Path("/api/satisfaction")
@Tag(name = "Scenarios")
public class SatisfactionApi {
  private static final int STEPS = 150;

  /** {@code poorFrom} is the least load at which users are poorly served; null if there is none. */
  public record Curve(double[] satisfaction, @Nullable Integer poorFrom) {}

  public record ContractCurves(Curve ordinary, Curve realtime) {}

  public record Curves(int[] users, double poor, List<ContractCurves> curves) {}

  @Inject Caller caller;

  @GET
  @Operation(summary = "Satisfaction against load in a cell, for each λ of a comma-separated list")
  public Curves curves(
      @RestQuery @Nullable String capacity,
      @RestQuery @Nullable String threshold,
      @RestQuery @Nullable String lambdas) {
    caller.requireSignedIn();
    int full = FieldText.integer(capacity, "capacity");
    Cell cell =
        new Cell(
            "sample", full, FieldText.integer(threshold, "threshold", Cell.usualThreshold(full)));
    String[] typed = FieldText.text(lambdas).split(",", -1);
    Limits.requireAtMost(typed.length, Limits.CLASSES + 1, "lambdas");
    long most = full + full / 4 + 1L;
    int[] users =
        IntStream.rangeClosed(0, STEPS).map(i -> (int) (most * i / STEPS)).distinct().toArray();
    List<ContractCurves> curves =
        Arrays.stream(typed)
            .map(text -> new Contract("sample", 1, FieldText.number(text, "lambda")).lambda())
            .map(
                lambda ->
                    new ContractCurves(
                        curve(lambda, full, cell.threshold(), users),
                        curve(lambda, full, 0, users)))
            .toList();
    return new Curves(users, Satisfaction.POOR, curves);
  }

  private static Curve curve(double lambda, int capacity, int threshold, int[] users) {
    IntToDoubleFunction at = load -> 1 - lambda * Satisfaction.strain(capacity, threshold, load);
    return new Curve(
        Arrays.stream(users).mapToDouble(at).map(Satisfaction::clamped).toArray(), poorFrom(at));
  }

  /** By bisection, since satisfaction never rises with load. */
  private static @Nullable Integer poorFrom(IntToDoubleFunction satisfaction) {
    int served = 0;
    int poor = Integer.MAX_VALUE;
    if (satisfaction.applyAsDouble(poor) >= Satisfaction.POOR) {
      return null;
    }
    while (poor - served > 1) {
      int middle = served + (poor - served) / 2;
      if (satisfaction.applyAsDouble(middle) < Satisfaction.POOR) {
        poor = middle;
      } else {
        served = middle;
      }
    }
    return poor;
  }
}
