package offpeak.server.playground;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import offpeak.model.Method;
import offpeak.model.Scenario;
import offpeak.playground.Point;
import offpeak.playground.ThreeSlots;
import offpeak.playground.algorithms.Walkthrough;
import offpeak.playground.geometry.Arrangement;
import offpeak.playground.geometry.PricePoint;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.playground.PlaygroundRequests.ArrangementQuestion;
import offpeak.server.playground.PlaygroundRequests.PointQuestion;
import offpeak.server.playground.PlaygroundRequests.TraceQuestion;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Questions about the paper's geometry and algorithms. */
@Path("/api/playground")
@Tag(name = "Playground")
@Blocking
public class PaperApi {
  @Inject Caller caller;
  @Inject Sources sources;
  @Inject Lanes lanes;

  @POST
  @Path("arrangement")
  @Operation(summary = "The tropical lines of a few customers, and the regions between them")
  public Uni<Arrangement> arrangement(@BeanParam Channel channel, ArrangementQuestion asked) {
    caller.team(Permission.VIEW);
    ThreeSlots day = day(asked.customers());
    return lanes.quick(channel, work -> Arrangement.of(day, work));
  }

  @POST
  @Path("point")
  @Operation(summary = "What those customers choose at x = y1 − y3 and y = y2 − y3")
  public Uni<PricePoint> point(@BeanParam Channel channel, PointQuestion asked) {
    caller.team(Permission.VIEW);
    ThreeSlots day = day(asked.customers());
    return lanes.quick(channel, work -> PricePoint.of(day, new Point(asked.x(), asked.y()), work));
  }

  @POST
  @Path("trace")
  @Operation(
      summary = "The steps of greedy or majorization",
      description =
          "The start gives the users of each class with demands, cell by cell and slot by slot.")
  public Uni<Walkthrough> trace(@BeanParam Channel channel, TraceQuestion asked) {
    Scenario scenario = sources.of(asked);
    Method method = asked.method() == null ? Method.GREEDY : Method.of(asked.method());
    List<Integer> start = Objects.requireNonNullElse(asked.start(), List.of());
    return lanes.slow(channel, work -> Walkthrough.of(scenario, method, start, work));
  }

  private static ThreeSlots day(@Nullable List<ThreeSlots.Person> customers) {
    return customers == null ? ThreeSlots.EXAMPLE : new ThreeSlots(customers);
  }
}
