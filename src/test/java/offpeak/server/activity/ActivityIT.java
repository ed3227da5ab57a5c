package offpeak.server.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;

import java.sql.Connection;
import java.util.List;
import java.util.Map;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ActivityIT {
  private static final TestTeam TEAM = TestTeam.create();
  private static final Api OWNER = TEAM.join("owner").api();

  @BeforeAll
  static void work() {
    OWNER.json(Map.of("name", "=1+1")).patch("/api/me");
    long run = BusyCells.of("A").solve(OWNER, 20);
    OWNER.json(Map.of("label", "Auditor")).post("/api/links?run=" + run);
    OWNER.given().get("/api/runs/{id}/schedule?date=2027-03-28", run);
  }

  private static List<String> actions(String address) {
    return OWNER.get(address).getList("entries.action");
  }

  @Test
  void theFeedHasTheTeamsWorkButNotItsExportsOrInvitations() {
    assertThat(actions("/api/activity"))
        .containsExactly(
            "link.created", "run.started", "scenario.created", "member.joined", "team.created");
  }

  @Test
  void whatWasDeletedIsNoLongerLinked() {
    Api owner = TestTeam.create().join("owner").api();
    long kept = BusyCells.of("A").solve(owner, 20);
    long deleted = BusyCells.of("B").solve(owner, 20);
    owner.given().delete("/api/runs/{id}", deleted).then().statusCode(204);

    for (String page : List.of("/activity", "/audit")) {
      assertThat(owner.given().get(page).asString())
          .contains("href=\"/runs/" + kept + "\"")
          .doesNotContain("href=\"/runs/" + deleted + "\"");
    }
    owner
        .given()
        .get("/api/compare?runs={kept},{deleted}", kept, deleted)
        .then()
        .statusCode(404)
        .body("detail", containsString("no run " + deleted));
  }

  @Test
  void theAuditLogCanBeNarrowed() {
    assertThat(actions("/api/audit?topic=changes"))
        .containsExactly("run.started", "scenario.created");
    assertThat(actions("/api/audit?topic=exports"))
        .contains("schedule.exported")
        .doesNotContain("run.started");
    assertThat(actions("/api/audit?text=AUDITOR")).containsExactly("link.created");
    assertThat(actions("/api/audit?text=_")).isEmpty();
    assertThat(actions("/api/audit?from=2020-01-01&until=2999-01-01"))
        .contains("invitation.created");
    assertThat(actions("/api/audit?until=2020-01-01")).isEmpty();
    OWNER
        .given()
        .get("/api/audit?from=May")
        .then()
        .statusCode(400)
        .body("detail", containsString("from must be a date"));
  }

  @Test
  void itsDownloadHoldsNoFormulaAndIsItselfRecorded() {
    List<String> lines = OWNER.given().get("/api/audit/csv").asString().lines().toList();

    assertThat(lines.get(0)).endsWith("time,actor,account,action,summary,path");
    assertThat(lines.get(1)).contains(",'=1+1,", "audit.downloaded");
    assertThat(lines.get(lines.size() - 1)).contains("team.created");
  }

  @Test
  void noEntryCanBeDeleted() throws Exception {
    try (Connection jdbc = TestServer.shared().connect()) {
      assertThatThrownBy(
              () -> Sql.execute(jdbc, "delete from audit_event where team_id = ?", TEAM.id()))
          .hasMessageContaining("cannot be changed");
    }
  }
}
