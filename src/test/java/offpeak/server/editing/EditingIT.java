package offpeak.server.editing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import offpeak.editing.Town;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Economics;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import org.junit.jupiter.api.Test;

class EditingIT {
  private final StoredTown town = StoredTown.upload(Api.admin());

  @Test
  void congestionIsThatWorkedOutByHand() {
    JsonPath totals = town.get("/congestion");
    assertThat(totals.getInt("users")).isEqualTo(20);
    assertThat(totals.getInt("overload")).isEqualTo(4);
    assertThat(totals.getInt("poorly_served")).isEqualTo(14);
    assertThat(totals.getDouble("peak_to_average")).isEqualTo(2.25);
    assertThat(totals.getString("worst_time")).isEqualTo("08:00");
    JsonPath map = town.get("/congestion/map?class=2");
    assertThat(map.getList("cells.id")).containsExactly("centre", "farm", "north");
    assertThat(map.getList("cells[0].users")).containsExactly(1, 14, 4);
    assertThat(map.getList("cells[0].bands")).containsExactly(4, 0, 4);
    assertThat(town.get("/congestion/map?offset=2").getList("cells.id")).containsExactly("north");
  }

  @Test
  void cellsChangeOneByOneAndManyAtOnce() {
    String more = "{\"change\": \"scale_capacity\", \"amount\": 20, \"scope\": \"overloaded\"}";
    assertThat(town.save("POST /cells/adjustment", more))
        .containsExactly("Cell \"centre\": capacity 10 → 12 users, threshold 3 → 4 users");
    town.save("POST /cells", "{\"id\": \"../a b&c\", \"capacity\": 50.0}");
    town.save("PATCH /cells?cell=..%2Fa%20b%26c", "{\"lat\": 1.5, \"lon\": 2}");
    town.save("PATCH /cells?cell=north", "{\"id\": \"hill\", \"lat\": null, \"lon\": null}");
    town.save("DELETE /cells?cell=farm&heir=centre", "");

    Scenario saved = town.download("");
    assertThat(saved.network().cells())
        .containsExactly(
            new Cell("hill", 20, 6),
            new Cell("centre", 12, 4, 48.1, 2.1, false),
            new Cell("../a b&c", 50, 16, 1.5, 2.0, false));
    assertThat(town.get("/customers/entry?customer=commuters").getList("trajectory"))
        .containsExactly("hill", "centre", "hill");
    assertThat(town.get("/congestion/day?cell=centre").getList("users")).containsExactly(2, 14, 4);
    assertThat(town.get("/cells?q=E&sort=capacity").getList("cells.overload")).containsExactly(2);
  }

  @Test
  void aNewPriceRescalesSensitivitiesOnlyIfAsked() {
    double sensitivity = town.download("").customers().sensitivity(0);

    town.save("PATCH /applications?application=video", "{\"list_price\": 8}");
    assertThat(town.download("").customers().sensitivity(0)).isEqualTo(sensitivity);
    town.save(
        "PATCH /applications?application=video", "{\"list_price\": 2, \"keep_response\": true}");
    assertThat(town.download("").customers().sensitivity(0)).isEqualTo(4 * sensitivity);
  }

  @Test
  void economicsHaveNoAmountUntilOneIsGiven() {
    String runs = "POST /runs";
    String profit = "{\"aim\": \"profit\", \"days\": 2}";
    assertThat(town.get("/economics").getMap("")).containsEntry("satisfaction_value", null);
    assertThat(town.send(400, runs, profit).getString("detail")).contains("satisfaction_value");

    assertThat(town.save("PATCH /economics", "{\"satisfaction_value\": 2, \"upgrade_cost\": 9000}"))
        .containsExactly("Economics: value of relief none → 2, upgrade cost none → 9000");
    long run = town.send(202, runs, profit).getLong("id");
    town.save("PATCH /economics", "{\"upgrade_cost\": null, \"traffic_growth\": 0.35}");

    assertThat(town.download("").network().economics()).isEqualTo(new Economics(2.0, null, 0.35));
    assertThat(town.api().awaitEnd(run).getMap("summary.simulated")).containsKey("profit");
  }

  @Test
  void theOtherPartsChange() {
    town.save("POST /contracts", "{\"id\": \"basic\", \"weight\": 0.5}");
    town.save("DELETE /contracts?contract=premium&heir=basic", "");
    town.save("PATCH /applications?application=video", "{\"list_price\": 0.25}");
    town.save("PATCH /behaviour", "{\"participation\": 0.5}");
    town.save("PATCH /settings", "{\"currency\": \"chf\", \"objective\": \"balance\"}");
    town.save(
        "PUT /background",
        """
        {"cell": "north", "application": "calls", "contract": "basic", "load": [10, 0, 5]}""");
    town.save("POST /background/adjustment", "{\"percent\": 50, \"contract\": \"basic\"}");
    town.save(
        "POST /customers",
        """
        {"id": "007", "count": 3, "trajectory": ["farm", "farm", "north"], "demands": [
          {"application": "video", "requests": 1, "sensitivity": 2, "preferences": [null, 0, 1]}]}""");
    town.save("DELETE /customers?customer=commuters", "");

    Network network = town.download("").network();
    assertThat(network.contracts())
        .containsExactly(Contract.STANDARD, new Contract("basic", 0.5, 4.926));
    assertThat(network.behaviour()).isEqualTo(new Behaviour(0.2, 0.3, 0.5));
    assertThat(network.currency()).isEqualTo("CHF");
    assertThat(network.objective()).isEqualTo(Objective.BALANCE);
    assertThat(town.get("").getDouble("revenue")).isEqualTo((2 * 2 + 3) * 0.25);
    assertThat(town.get("/congestion/day?cell=north").getList("users")).containsExactly(15, 0, 11);
    assertThat(town.get("/customers?cell=farm").getList("customers.id")).containsExactly("007");
    assertThat(town.get("/customers?contract=basic").getList("customers.id"))
        .containsExactly("residents");
  }

  @Test
  void badInputNamesItsCauseAndSavesNothing() {
    String[][] cases = {
      {"PATCH /cells?cell=centre", "{\"capacity\": 10.5}", "capacity must be a whole number"},
      {"PATCH /cells?cell=centre", "{\"capacity\": 2}", "threshold must be from 0 to 2"},
      {"PATCH /cells?cell=centre", "{\"capacty\": 20}", "unknown key \"capacty\""},
      {"PATCH /cells?cell=centre", "{\"id\": \"north\"}", "exists already"},
      {"PATCH /cells?cell=centre", "{\"lat\": [1]}", "lat must be a single value"},
      {"PATCH /cells?cell=south", "{}", "unknown cell \"south\""},
      {"PATCH /cells", "{}", "name the cell"},
      {"POST /cells", "[]", "a JSON object is needed"},
      {"DELETE /cells?cell=north", "", "in use by customer \"commuters\""},
      {"DELETE /cells?cell=north&heir=north", "", "name another cell"},
      {"POST /cells/adjustment", "{\"change\": \"add_capacity\", \"amount\": 1}", "no cell is"},
      {
        "POST /cells/adjustment",
        "{\"change\": \"add_capacity\", \"amount\": -5, \"scope\": \"all\"}",
        "cell \"farm\": capacity"
      },
      {"POST /background/adjustment", "{\"percent\": 5, \"cells\": []}", "no cell is chosen"},
      {"PATCH /applications?application=video", "{\"list_price\": null}", "needs a list price"},
      {"PATCH /behaviour", "{\"participation\": 80}", "must be from 0 to 1"},
      {"PATCH /settings", "{\"timezone\": \"Paris\"}", "IANA name"},
      {"PATCH /customers?customer=commuters", "{\"trajectory\": [\"farm\"]}", "has 1 entries"},
      {
        "POST /customers",
        "{\"id\": \"x\", \"demands\": [{\"application\": \"video\"}]}",
        "requests"
      },
    };
    for (String[] bad : cases) {
      assertThat(town.send(400, bad[0], bad[1]).getString("detail")).contains(bad[2]);
    }
    assertThat(town.save("PATCH /cells?cell=centre", "{\"capacity\": 10}")).isEmpty();
    assertThat(town.get("").getInt("revision")).isEqualTo(1);
  }

  @Test
  void oldRunsKeepTheirRevisionAndItCanBeBroughtBack() {
    long run = town.api().solve(town.id(), "{\"method\": \"optimal\", \"days\": 0}");
    town.save("PATCH /cells?cell=centre", "{\"capacity\": 14}");
    town.save("PATCH /cells?cell=centre", "{\"capacity\": 13}");
    assertThat(town.api().get("/api/runs/" + run + "/result").getInt("baseline.overload"))
        .isEqualTo(4);
    assertThat(town.get("/differences").getList("changes"))
        .containsExactly("Cell \"centre\": capacity 10 → 13 users");

    assertThat(town.save("POST /revisions/1/bring-back", ""))
        .containsExactly("Brought back revision 1", "Cell \"centre\": capacity 13 → 10 users");
    assertThat(town.get("/revisions").getList("revisions.overload")).containsExactly(4, 1, 0, 4);
    assertThat(town.download(""))
        .isEqualTo(Town.scenario())
        .isEqualTo(town.download("?revision=1"));
  }

  @Test
  void ofSavesOnOneRevisionOnlyOneIsTakenAndWithoutABaseAllAre() {
    assertThat(addCellsAtOnce("first", "?base=1")).containsExactly(200, 409, 409, 409, 409, 409);
    assertThat(town.get("").getInt("cells")).isEqualTo(4);
    assertThat(addCellsAtOnce("second", "")).containsOnly(200);
    assertThat(town.get("").getInt("cells")).isEqualTo(10);
    assertThat(town.get("").getInt("revision")).isEqualTo(8);
  }

  private List<Integer> addCellsAtOnce(String prefix, String query) {
    List<CompletableFuture<Integer>> saves =
        IntStream.range(0, 6)
            .mapToObj(i -> town.api().json(Map.of("id", prefix + i, "capacity", 9)))
            .map(
                request ->
                    CompletableFuture.supplyAsync(
                        () -> request.post("/api" + town.page("/cells" + query)).statusCode(),
                        task -> new Thread(task).start()))
            .toList();
    return saves.stream().map(CompletableFuture::join).sorted().toList();
  }
}
