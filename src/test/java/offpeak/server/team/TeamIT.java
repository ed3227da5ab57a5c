package offpeak.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import java.util.Locale;
import java.util.Map;
import offpeak.testing.Api;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

class TeamIT {
  private static final Api ADMIN = Api.admin();

  private final TestTeam team = TestTeam.create();
  private final Visitor newcomer = new Visitor(ADMIN.url());

  @Test
  void anInvitationWorksOnceAndSurvivesARefusedForm() {
    String link = team.invite(TestTeam.newEmail("viewer"), "viewer");
    newcomer
        .submit(link, "name", "Viewer <b>", "password", "short")
        .then()
        .statusCode(400)
        .body(containsString("value=\"Viewer &lt;b&gt;\""));

    newcomer.submit(link, "name", "Viewer", "password", TestTeam.PASSWORD).then().statusCode(303);

    assertThat(newcomer.given().get("/api/teams").jsonPath().getList("role"))
        .containsExactly("viewer");
    new Visitor(ADMIN.url()).open(link).then().statusCode(404);
  }

  @Test
  void anInvitationCanBeTakenBack() {
    String link = team.invite(TestTeam.newEmail("viewer"), "viewer");
    long id = ADMIN.get(team.path() + "/invitations").getLong("[0].id");
    ADMIN.given().delete(TestTeam.create().path() + "/invitations/" + id).then().statusCode(404);

    ADMIN.given().delete(team.path() + "/invitations/" + id).then().statusCode(204);

    newcomer.open(link).then().statusCode(404);
  }

  @Test
  void onlyItsOwnPersonAcceptsAnInvitationToAnExistingAccount() {
    TestTeam first = TestTeam.create();
    TestTeam.Member invited = first.join("analyst");
    String link = team.invite(invited.email(), "operations");
    newcomer.submit(link, "name", "Other", "password", TestTeam.PASSWORD).then().statusCode(409);
    first.join("viewer").browser().submit(link).then().statusCode(409);

    invited.browser().submit(link).then().statusCode(303);

    assertThat(invited.browser().given().get("/api/teams").jsonPath().getList("role"))
        .containsExactly("operations", "analyst");
    invited.browser().open("/").then().statusCode(303).header("Location", "/schedules");
    invited.browser().submit("/account/teams/" + first.id()).then().statusCode(303);
    invited.browser().open("/account").then().body(containsString("Switch to " + team.name()));
  }

  @Test
  void aRemovedOwnerLosesTheTeamAndTheirInvitationsAtOnce() {
    TestTeam.Member owner = team.join("owner");
    Api api = owner.api();
    String link =
        api.json(Map.of("email", TestTeam.newEmail("owner"), "role", "owner"))
            .post(team.path() + "/invitations")
            .path("url");

    ADMIN.given().delete(team.path() + "/members/" + owner.id()).then().statusCode(204);

    api.given().get(team.path() + "/members").then().statusCode(404);
    owner.browser().open("/").then().header("Location", "/account");
    newcomer.open(link).then().statusCode(404);
  }

  @Test
  void theLastOwnerCannotStepDown() {
    TestTeam.Member owner = team.join("owner");
    String self = team.path() + "/members/" + owner.id();
    owner.browser().json(Map.of("role", "viewer")).patch(self).then().statusCode(409);
    owner.browser().script().delete(self).then().statusCode(409);

    team.join("owner");

    owner.browser().json(Map.of("role", "viewer")).patch(self).then().statusCode(204);
    owner.browser().json(Map.of("role", "owner")).patch(self).then().statusCode(403);
  }

  @Test
  void badInputIsNamed() {
    String invitations = team.path() + "/invitations";
    ADMIN
        .json(Map.of("email", "analyst", "role", "viewer"))
        .post(invitations)
        .then()
        .statusCode(400)
        .body(containsString("email must be"));
    ADMIN
        .json(Map.of("email", "analyst@example.org", "role", "chief"))
        .post(invitations)
        .then()
        .statusCode(400)
        .body(containsString("role must be"));
    ADMIN
        .json(Map.of("name", team.name().toUpperCase(Locale.ROOT)))
        .post("/api/teams")
        .then()
        .statusCode(409);
    ADMIN.json(Map.of("name", "a\u0000b")).post("/api/teams").then().statusCode(400);
    ADMIN.json("").post("/api/teams").then().statusCode(400);
  }
}
