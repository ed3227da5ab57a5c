package offpeak.server.account;

import static offpeak.testing.TestTeam.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import java.sql.Connection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

class AccountIT {
  private static final Api ADMIN = Api.admin();
  private static final TestTeam TEAM = TestTeam.create();
  private static final String NEW_PASSWORD = "some other words";

  private final TestTeam.Member member = TEAM.join("analyst");
  private final Visitor elsewhere = new Visitor(ADMIN.url());

  @Test
  void signingOutEndsTheSessionOnTheServer() {
    Visitor copied = member.browser().copy(ADMIN.url());
    assertThat(copied.isSignedIn()).isTrue();

    member.browser().submit("/sign-out").then().statusCode(303);

    assertThat(copied.isSignedIn()).isFalse();
  }

  @Test
  void aNewPasswordSignsOtherBrowsersOut() {
    elsewhere
        .signIn(" " + member.email().toUpperCase(Locale.ROOT), PASSWORD)
        .then()
        .statusCode(303);
    member
        .browser()
        .submit("/account/password", "current", "not the password", "password", NEW_PASSWORD)
        .then()
        .statusCode(400)
        .body(containsString("The current password is wrong."));

    member
        .browser()
        .json(Map.of("current_password", PASSWORD, "new_password", NEW_PASSWORD))
        .put("/api/me/password")
        .then()
        .statusCode(204);

    assertThat(member.browser().isSignedIn()).isTrue();
    assertThat(elsewhere.isSignedIn()).isFalse();
    elsewhere.signIn(member.email(), PASSWORD).then().statusCode(400);
    elsewhere.signIn(member.email(), NEW_PASSWORD).then().statusCode(303);
  }

  @Test
  void guessingIsStoppedUntilAResetWhichWorksOnce() {
    String token = elsewhere.csrfToken();
    List<Integer> statuses =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(
                guess ->
                    elsewhere
                        .given()
                        .formParams(
                            "csrf_token",
                            token,
                            "email",
                            member.email(),
                            "password",
                            "guess " + guess)
                        .post("/sign-in")
                        .statusCode())
            .sorted()
            .toList();
    assertThat(statuses).containsExactly(400, 400, 400, 400, 400, 429, 429, 429);
    elsewhere.signIn(member.email(), PASSWORD).then().statusCode(429);

    String link = ADMIN.given().post("/api/accounts/{id}/password-reset", member.id()).path("url");
    elsewhere.submit(link, "password", "short").then().statusCode(400);
    elsewhere.submit(link, "password", NEW_PASSWORD).then().statusCode(303);

    assertThat(elsewhere.isSignedIn()).isTrue();
    assertThat(member.browser().isSignedIn()).isFalse();
    elsewhere.open(link).then().statusCode(404);
    elsewhere.signIn(member.email(), NEW_PASSWORD).then().statusCode(303);
  }

  @Test
  void anUnknownEmailIsAnsweredLikeAWrongPassword() {
    for (String email : List.of(member.email(), TestTeam.newEmail("nobody"))) {
      elsewhere
          .signIn(email, "not the password")
          .then()
          .statusCode(400)
          .body(containsString("The email or the password is wrong."));
    }
  }

  @Test
  void aTokenIsShownOnceStoredHashedAndRevocable() throws Exception {
    Api api = member.api();
    assertThat(api.get("/api/me").getString("email")).isEqualTo(member.email());
    assertThat(api.get("/api/me/tokens").prettify()).doesNotContain(api.token());
    assertThat(api.get("/api/me/tokens").getString("[0].last_used_at")).isNotNull();
    try (Connection database = TestServer.shared().connect()) {
      String rows =
          "select t::text || a::text from api_token t join account a on a.id = account_id where"
              + " a.id = ?";
      assertThat(Sql.texts(database, rows, member.id()))
          .singleElement()
          .asString()
          .doesNotContain(api.token(), PASSWORD);
    }

    long id = api.get("/api/me/tokens").getLong("[0].id");
    TEAM.join("owner").browser().script().delete("/api/me/tokens/" + id).then().statusCode(404);
    member.browser().script().delete("/api/me/tokens/" + id).then().statusCode(204);

    api.given().get("/api/me").then().statusCode(401);
  }

  @Test
  void sessionsAndTokensExpire() throws Exception {
    Api api = member.api();
    try (Connection database = TestServer.shared().connect()) {
      for (String table : List.of("api_token", "browser_session")) {
        Sql.execute(
            database,
            "update " + table + " set expires_at = now() where account_id = ?",
            member.id());
      }
    }

    api.given().get("/api/me").then().statusCode(401);
    assertThat(member.browser().isSignedIn()).isFalse();
  }

  @Test
  void removingAnAccountEndsItsAccessAtOnce() {
    Api api = member.api();

    ADMIN.given().delete("/api/accounts/{id}", member.id()).then().statusCode(204);

    api.given().get("/api/me").then().statusCode(401);
    assertThat(member.browser().isSignedIn()).isFalse();
    elsewhere.signIn(member.email(), PASSWORD).then().statusCode(400);
  }
}
