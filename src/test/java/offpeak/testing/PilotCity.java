package offpeak.testing;

import io.restassured.path.json.JsonPath;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import offpeak.formats.ResultFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Behaviour;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.pilot.SimulatedCounters;
import offpeak.simulation.Baseline;
import offpeak.work.Work;
import org.awaitility.Awaitility;

/** A small city with a recorded week, and the counters of the next one under a pilot's run. */
public final class PilotCity {
  public static final String QUICK_RUN =
      "{\"method\": \"off-peak\", \"levels\": [0, 30], \"budget\": \"10%\", \"days\": 5}";
  public static final double PARTICIPATION = 0.4;

  private static final CityOptions OPTIONS =
      CityOptions.DEFAULT.withSize(20, 4000).withOneContract();

  private PilotCity() {}

  public static Scenario before() {
    return week("2027-03-01..2027-03-05").withName("Pilot city");
  }

  private static Scenario week(String dates) {
    return City.generate(OPTIONS, DateChoice.parse(dates).listed(), Work.unwatched());
  }

  /** A CSV file of what customers do who heed that run's discounts less than it assumes. */
  public static byte[] counters(Api api, long run) {
    Scenario later = week("2027-03-08..2027-03-12");
    Network network = later.network();
    Result result =
        ResultFile.read(api.given().get("/api/runs/{id}/result", run).asInputStream(), network);
    Behaviour truth = network.behaviour().with(Map.of(Parameter.PARTICIPATION, PARTICIPATION));
    Baseline seen =
        SimulatedCounters.of(
            later.withNetwork(network.withBehaviour(truth)),
            result.schedule(),
            1,
            Work.unwatched());
    StringBuilder csv = new StringBuilder("time,cell,users\n");
    for (int day = 0; day < seen.days(); day++) {
      for (int node = 0; node < network.nodes(); node++) {
        csv.append(
            "%s %s,%s,%s\n"
                .formatted(
                    network.dates().get(day),
                    network.day().clock(network.slotOf(node)),
                    network.cellOf(node).id(),
                    seen.users(day, node)));
      }
    }
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The pilot, once its latest job has ended. */
  public static JsonPath awaitJob(Api api, long pilot) {
    return Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> api.get("/api/pilots/{id}", pilot),
            it -> !List.of("queued", "running").contains(it.getString("job.status")));
  }
}
