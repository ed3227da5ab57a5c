package offpeak.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.restassured.response.Response;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

/** Whoever holds an invitation can make the account of an address that is not theirs. */
class ResetIT {
  private static final Api ADMIN = Api.admin();
  private static final String NEW_PASSWORD = "some other words";

  private final TestTeam team = TestTeam.create();
  private final TestTeam.Member impostor = team.join("owner");
  private final Api token = impostor.api();
  private final Visitor rightful = new Visitor(ADMIN.url());

  @Test
  void aResetEndsAllThatTheEarlierHolderMade() {
    long run = BusyCells.of("A").solve(token, 20);
    String shared = token.json("{}").post("/api/links?run=" + run).path("url");
    String invitation = invite().path("url");
    setAdministrator(true);
    String othersLink = passwordLink(token, team.join("viewer").id());
    String link = passwordLink(ADMIN, impostor.id());
    rightful.open(link).then().body(containsString(team.name()));

    rightful.submit(link, "password", NEW_PASSWORD).then().statusCode(303);
    rightful.submit(TestTeam.create().invite(impostor.email(), "analyst")).then().statusCode(303);

    token.given().get("/api/me").then().statusCode(401);
    assertThat(impostor.browser().isSignedIn()).isFalse();
    assertThat(List.of(shared, invitation, othersLink))
        .map(url -> new Visitor(ADMIN.url()).open(url).statusCode())
        .containsOnly(404);
  }

  @Test
  void aPasswordLinkEndsWithTheRightsOfItsMaker() {
    ADMIN.json(Map.of("administrator", true)).patch("/api/accounts/" + team.join("viewer").id());
    setAdministrator(true);
    String link = passwordLink(token, team.join("viewer").id());

    setAdministrator(false);

    rightful.open(link).then().statusCode(404);
  }

  @Test
  void requestsThatWereLetInBeforeAResetMakeNothingAfterIt() throws IOException, SQLException {
    String link = passwordLink(ADMIN, impostor.id());
    Map<String, String> change =
        Map.of("current_password", TestTeam.PASSWORD, "new_password", "the impostor's words");
    List<Supplier<Response>> calls =
        List.of(
            () -> rightful.submit(link, "password", NEW_PASSWORD),
            () -> token.json(Map.of("name", "Late")).post("/api/me/tokens"),
            this::invite,
            () -> token.json(change).put("/api/me/password"),
            () -> new Visitor(ADMIN.url()).signIn(impostor.email(), TestTeam.PASSWORD));
    List<CompletableFuture<Response>> answers = new ArrayList<>();
    try (Connection lock = TestServer.shared().connect()) {
      lock.setAutoCommit(false);
      Sql.number(lock, "select id from account where id = ? for no key update", impostor.id());
      for (Supplier<Response> call : calls) {
        answers.add(CompletableFuture.supplyAsync(call, task -> new Thread(task).start()));
        await()
            .atMost(Duration.ofMinutes(1))
            .until(
                () ->
                    Sql.number(lock, "select count(*) from pg_locks where not granted")
                        >= answers.size());
      }
    }

    assertThat(answers)
        .map(answer -> answer.join().statusCode())
        .containsExactly(303, 401, 401, 401, 400);
  }

  private Response invite() {
    return token
        .json(Map.of("email", TestTeam.newEmail("owner"), "role", "owner"))
        .post(team.path() + "/invitations");
  }

  private void setAdministrator(boolean is) {
    ADMIN
        .json(Map.of("administrator", is))
        .patch("/api/accounts/" + impostor.id())
        .then()
        .statusCode(204);
  }

  private static String passwordLink(Api maker, long account) {
    return maker.given().post("/api/accounts/{id}/password-reset", account).path("url");
  }
}
