package offpeak.server.playground;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import offpeak.model.Method;
import offpeak.model.Schedule;
import offpeak.playground.day.Board;
import offpeak.playground.day.Evaluation;
import offpeak.playground.day.Explanation;
import offpeak.playground.day.Layer;
import offpeak.playground.day.Pick;
import offpeak.playground.day.Sandbox;
import offpeak.server.access.Permission;
import offpeak.server.playground.PlaygroundRequests.ChoiceQuestion;
import offpeak.server.playground.PlaygroundRequests.Day;
import offpeak.server.playground.PlaygroundRequests.EvaluationQuestion;
import offpeak.server.playground.PlaygroundRequests.HandMadeRun;
import offpeak.server.playground.PlaygroundRequests.SolutionQuestion;
import offpeak.server.playground.Sources.Source;
import offpeak.server.run.RunJson;
import offpeak.server.web.Answers;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Questions about a city's day. Only saving changes anything. */
@Path("/api/playground")
@Tag(name = "Playground")
@Blocking
public class DayApi {
  @Inject Sources sources;
  @Inject Lanes lanes;
  @Inject Solutions solutions;
  @Inject HandMadeRuns runs;

  @POST
  @Path("board")
  @Operation(summary = "A day's cells, slots, classes, sliders and methods")
  public Uni<Board> board(@BeanParam Channel channel, Day asked) {
    Source source = sources.of(asked, Permission.VIEW);
    return lanes.quick(channel, work -> source.sandbox().board());
  }

  @POST
  @Path("evaluation")
  @Operation(summary = "What a schedule does to a day")
  public Uni<Evaluation> evaluation(@BeanParam Channel channel, EvaluationQuestion asked) {
    Source source = sources.of(asked.day(), Permission.VIEW);
    return lanes.quick(channel, work -> source.sandbox().evaluate(layers(asked.schedule()), work));
  }

  @POST
  @Path("solution")
  @Operation(summary = "A method's schedule for a day, and what it does")
  public Uni<Sandbox.Solution> solution(@BeanParam Channel channel, SolutionQuestion asked) {
    Source source = sources.of(asked.day(), Permission.VIEW);
    Method method = asked.method() == null ? Method.ROBUST : Method.of(asked.method());
    return solutions.of(source, method, channel);
  }

  @POST
  @Path("choice")
  @Operation(summary = "Why one customer chooses as they do under a schedule")
  public Uni<Explanation> choice(@BeanParam Channel channel, ChoiceQuestion asked) {
    Source source = sources.of(asked.day(), Permission.VIEW);
    Pick pick = Objects.requireNonNullElse(asked.pick(), Pick.NAMED);
    return lanes.quick(
        channel,
        work -> {
          Sandbox sandbox = source.sandbox();
          Schedule schedule = sandbox.schedule(layers(asked.schedule()));
          int customer = pick.customer(sandbox.scenario(), schedule, asked.customer(), work);
          return Explanation.of(sandbox.scenario(), schedule, customer);
        });
  }

  @POST
  @Path("runs")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Save a day as a scenario, and a schedule as a run of it")
  @APIResponseSchema(value = RunJson.class, responseCode = "202")
  public Response save(HandMadeRun asked) {
    RunJson run = runs.save(asked);
    return Answers.made(202, "/runs/" + run.id(), run);
  }

  @GET
  @Path("runs/{id}/schedule")
  @Operation(summary = "A finished run's schedule, in the form that the playground takes")
  public List<Layer> schedule(long id) {
    return runs.open(id);
  }

  private static List<Layer> layers(@Nullable List<Layer> schedule) {
    return Objects.requireNonNullElse(schedule, List.of());
  }
}
