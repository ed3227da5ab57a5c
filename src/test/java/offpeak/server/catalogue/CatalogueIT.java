package offpeak.server.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import offpeak.editing.Town;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.server.editing.StoredTown;
import offpeak.testing.Api;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

class CatalogueIT {
  private final TestTeam.Member owner = TestTeam.create().join("owner");
  private final Api api = owner.api();
  private final StoredTown town = StoredTown.upload(api);

  @Test
  void theListSearchesSortsAndPages() {
    for (int i = 10; i < 35; i++) {
      api.json(Map.of("name", "Plan " + i)).post("/api/scenarios/blank").then().statusCode(201);
    }
    town.send(
        200,
        "PATCH ",
        "{\"name\": \"Évry\", \"description\": \"100% real\", \"tags\": [\"Rural\", \"rural \"]}");

    assertThat(names("sort", "changed")).hasSize(25).startsWith("Évry", "Plan 34");
    assertThat(names("sort", "name")).startsWith("Plan 10");
    assertThat(names("sort", "overload")).startsWith("Évry");
    assertThat(names("page", "2")).containsExactly("Plan 10");
    assertThat(names("q", "RURAL évry")).containsExactly("Évry");
    assertThat(names("q", "%")).containsExactly("Évry");
    assertThat(names("q", "' or ''='")).isEmpty();
    assertThat(names("tag", "rural")).containsExactly("Évry");
    assertThat(town.get("").getList("tags")).containsExactly("rural");
  }

  @Test
  void theGeneratorGivesTheSameCityAsTheCommand() {
    long id =
        api.json(Map.of("cells", 5, "customers", 40, "seed", 7))
            .post("/api/scenarios/generated")
            .jsonPath()
            .getLong("id");
    assertThat(new StoredTown(api, id).download(""))
        .isEqualTo(City.generate(CityOptions.DEFAULT.withSize(5, 40).withSeed(7)));
  }

  @Test
  void aCloneOutlivesItsArchivedAndDeletedSource() {
    api.solve(town.id(), "{\"method\": \"optimal\", \"days\": 0}");
    town.save("DELETE /customers?customer=commuters", "");
    StoredTown clone =
        new StoredTown(api, town.send(201, "POST /clone?revision=1", "").getLong("id"));
    town.send(409, "DELETE ", "");
    town.send(200, "POST /archive", "");
    assertThat(names("archived", "true")).containsExactly("Town");
    assertThat(names("archived", "false")).containsExactly("Town (copy)");
    assertThat(town.send(409, "PATCH /behaviour", "{\"participation\": 1}").getString("detail"))
        .contains("archived");

    town.send(204, "DELETE ", "");
    town.send(404, "GET ", "");
    assertThat(clone.download("")).isEqualTo(Town.scenario().withName("Town (copy)"));
  }

  @Test
  void twoPeopleWhoChangeLabelsLoseNothing() {
    town.send(200, "PATCH ", "{\"name\": \"Village\"}");
    String description = "é".repeat(4000);
    Visitor late = owner.browser();
    String form = town.page("/labels");

    late.submit(form, "seen.name", "Town", "name", "Town", "description", description)
        .then()
        .statusCode(303);
    var refused = late.submit(form, "seen.name", "Town", "name", "Hamlet");

    assertThat(refused.statusCode()).isEqualTo(409);
    assertThat(refused.asString()).contains("name to &quot;Village&quot;", "value=\"Hamlet\"");
    assertThat(town.get("").getString("name")).isEqualTo("Village");
    assertThat(town.get("").getString("description")).isEqualTo(description);
  }

  @Test
  void aFormForSomethingThatWasRemovedKeepsWhatWasTyped() {
    town.save("DELETE /cells?cell=farm", "");
    var refused =
        owner.browser().submit(town.page("/cells/entry?cell=farm"), "base", "1", "capacity", "77");
    assertThat(refused.statusCode()).isEqualTo(409);
    assertThat(refused.asString()).contains("Removed cell &quot;farm&quot;", "value=\"77\"");
  }

  private List<String> names(String parameter, String value) {
    return api.given()
        .queryParam(parameter, value)
        .get("/api/scenarios")
        .jsonPath()
        .getList("scenarios.name");
  }
}
