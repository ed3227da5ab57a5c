package offpeak.server.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

class SharingIT {
  private static final TestTeam TEAM = TestTeam.create();
  private static final Api OWNER = TEAM.join("owner").api();
  private static final Api ANALYST = TEAM.join("analyst").api();
  private static final Api VIEWER = TEAM.join("viewer").api();
  private static final long SCENARIO = ANALYST.upload(BusyCells.of("A", "B").file());

  private final long run = solve();
  private final Visitor outsider = new Visitor(OWNER.url());

  private static long solve() {
    return ANALYST.solve(SCENARIO, BusyCells.morningDiscount(20));
  }

  @Test
  void aStarIsOnePersonsOwn() {
    VIEWER.given().put("/api/stars?run=" + run).then().statusCode(204);
    VIEWER.given().put("/api/stars?run=" + run).then().statusCode(204);
    assertThat(VIEWER.get("/api/stars").getList("path")).containsExactly("/runs/" + run);
    assertThat(ANALYST.get("/api/stars").getList("path")).isEmpty();

    VIEWER.given().delete("/api/stars?run=" + run).then().statusCode(204);
    assertThat(VIEWER.get("/api/stars").getList("path")).isEmpty();
  }

  @Test
  void aCommentStaysTextAndOnlyItsAuthorOrAnOwnerDeletesIt() {
    String text = "<b>Dear</b> {run.id}\n'; -- 夜";
    long first = id(comment(VIEWER, text));
    long second = id(comment(VIEWER, "Second"));
    comment(VIEWER, " ").statusCode(400).body("detail", equalTo("the comment must not be empty"));
    comment(VIEWER, "x".repeat(4001)).statusCode(400);
    assertThat(ANALYST.get("/api/comments?run=" + run).getList("text"))
        .containsExactly(text, "Second");
    assertThat(ANALYST.given().get("/discussion?run=" + run).asString())
        .contains("&lt;b&gt;Dear&lt;/b&gt; {run.id}");

    ANALYST.given().delete("/api/comments/" + first).then().statusCode(403);
    VIEWER.given().delete("/api/comments/" + first).then().statusCode(204);
    OWNER.given().delete("/api/comments/" + second).then().statusCode(204);
    assertThat(ANALYST.get("/api/comments?run=" + run).getList("text")).isEmpty();
  }

  @Test
  void aSavedComparisonKeepsItsViewAndLosesDeletedRuns() {
    long other = solve();
    long id = id(save("runs=9&cell=A%20B", run, other));
    save("", run, other).statusCode(409).body("detail", containsString("already saved"));
    save("cell=A\r\nX: y", other).statusCode(400);
    save("").statusCode(400);
    VIEWER
        .given()
        .get("/comparisons/" + id)
        .then()
        .header("Location", "/compare?runs=%s,%s&cell=A%%20B".formatted(run, other));

    ANALYST.given().delete("/api/runs/" + run).then().statusCode(204);
    assertThat(VIEWER.get("/api/comparisons/" + id).getList("runs", Long.class))
        .containsExactly(other);
    ANALYST.given().delete("/api/runs/" + other).then().statusCode(204);
    VIEWER.given().get("/api/comparisons/" + id).then().statusCode(404);
  }

  @Test
  void aLinkShowsOneRunWithoutWhatTheTeamSaidUntilItIsRevoked() {
    ANALYST.json(Map.of("note", "For the team only")).patch("/api/runs/" + run);
    JsonPath link = link(ANALYST, "run=" + run);
    outsider.open(link.getString("url")).then().header("Location", "/runs/" + run);

    assertThat(outsider.open("/runs/" + run).asString())
        .contains("Busy cells")
        .doesNotContain("For the team only", "/discussion", "/schedules", BusyCells.CUSTOMER);
    assertThat(sees(solve())).isFalse();
    assertThat(ANALYST.get("/api/links?run=" + run).getString("opened_at[0]")).isNotNull();
    assertThat(ANALYST.given().get("/api/links").asString()).doesNotContain("/shared/");

    OWNER.given().delete("/api/links/" + link.getLong("id")).then().statusCode(204);
    assertThat(sees(run)).isFalse();
    outsider.open(link.getString("url")).then().statusCode(404).body(containsString("revoked"));
  }

  @Test
  void aLinkExpiresAlsoForWhoeverHasItOpen() throws Exception {
    JsonPath link = link(ANALYST, "run=" + run);
    assertThat(Instant.parse(link.getString("expires_at")))
        .isBetween(
            Instant.now().plus(Duration.ofHours(167)), Instant.now().plus(Duration.ofDays(7)));
    outsider.open(link.getString("url"));
    assertThat(sees(run)).isTrue();

    try (Connection jdbc = TestServer.shared().connect()) {
      Sql.execute(
          jdbc, "update shared_link set expires_at = now() where id = ?", link.getLong("id"));
    }

    assertThat(sees(run)).isFalse();
    outsider.open(link.getString("url")).then().statusCode(404);
    assertThat(ANALYST.get("/api/links?run=" + run).getList("id")).isEmpty();
  }

  @Test
  void aLinkEndsWhenItsMakerMayNoLongerShare() {
    TestTeam.Member maker = TEAM.join("analyst");
    outsider.open(link(maker.api(), "run=" + run).getString("url"));
    assertThat(sees(run)).isTrue();

    OWNER.json(Map.of("role", "viewer")).patch(TEAM.path() + "/members/" + maker.id());

    assertThat(sees(run)).isFalse();
  }

  @Test
  void aFormerAdministratorKeepsNoWayIn() {
    TestTeam.Member staying = TestTeam.create().join("viewer");
    TestTeam.Member leaving = TestTeam.create().join("viewer");
    setAdministrator(staying, true);
    setAdministrator(leaving, true);
    Api api = leaving.api();
    outsider.open(link(api, "run=" + run).getString("url"));
    String invitation =
        api.json(Map.of("email", leaving.email(), "role", "owner"))
            .post(TEAM.path() + "/invitations")
            .path("url");
    assertThat(sees(run)).isTrue();

    setAdministrator(leaving, false);

    assertThat(sees(run)).isFalse();
    outsider.open(invitation).then().statusCode(404);
  }

  @Test
  void aSavedViewStillOpensWhenItsBaselineIsDeleted() {
    long id = id(save("baseline=%s&against=%s".formatted(run, run), solve(), solve(), run));
    ANALYST.given().delete("/api/runs/" + run).then().statusCode(204);

    String page = VIEWER.given().get("/comparisons/" + id).header("Location");

    VIEWER.given().urlEncodingEnabled(false).get(page).then().statusCode(200);
  }

  @Test
  void aComparisonOfOtherCustomersNamesNoneToSomeoneOfAnotherTeam() {
    long other = BusyCells.of("A", "C").solve(ANALYST, 25);
    long id = id(save("", run, other));
    Visitor neighbour = TestTeam.create().join("owner").browser();
    String page =
        neighbour.open(link(ANALYST, "comparison=" + id).getString("url")).header("Location");

    for (String address : List.of(page, "/api" + page, "/runs/" + other)) {
      assertThat(neighbour.given().get(address).then().statusCode(200).extract().asString())
          .contains("Busy cells")
          .doesNotContain(BusyCells.CUSTOMER, "/comparisons/saving", "/discussion");
    }
    neighbour.given().get("/api/runs/" + other + "/result").then().statusCode(404);

    ANALYST.given().delete("/api/comparisons/" + id).then().statusCode(204);
    neighbour.given().get(page).then().statusCode(404);
  }

  private static void setAdministrator(TestTeam.Member member, boolean administrator) {
    Api.admin()
        .json(Map.of("administrator", administrator))
        .patch("/api/accounts/" + member.id())
        .then()
        .statusCode(204);
  }

  private boolean sees(long id) {
    return outsider.given().get("/api/runs/" + id + "/views/worst-cells").statusCode() == 200;
  }

  private ValidatableResponse comment(Api author, String text) {
    return author.json(Map.of("text", text)).post("/api/comments?run=" + run).then();
  }

  private static ValidatableResponse save(String view, long... runs) {
    return ANALYST
        .json(Map.of("name", "Two levels", "runs", runs, "view", view))
        .post("/api/comparisons")
        .then();
  }

  private static JsonPath link(Api maker, String subject) {
    return maker
        .json(Map.of("expires_in_days", 7))
        .post("/api/links?" + subject)
        .then()
        .statusCode(201)
        .extract()
        .jsonPath();
  }

  private static long id(ValidatableResponse created) {
    return created.statusCode(201).extract().jsonPath().getLong("id");
  }
}
