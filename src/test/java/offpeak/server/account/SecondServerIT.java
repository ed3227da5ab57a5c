package offpeak.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import offpeak.testing.Api;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A further server on the shared database, started with single sign-on and a password reset. */
class SecondServerIT {
  private static final String ISSUER = "company";
  private static final MockOAuth2Server PROVIDER = new MockOAuth2Server();
  private static final TestTeam TEAM = TestTeam.create();
  private static final TestTeam.Member LOCKED_OUT = TEAM.join("owner");
  private static TestServer second;

  private final Visitor browser = new Visitor(second.url());
  private final String subject = UUID.randomUUID().toString();

  @BeforeAll
  static void start() throws IOException {
    PROVIDER.start(InetAddress.getLoopbackAddress(), 0);
    second =
        TestServer.server()
            .database(TestServer.shared().dataFolder().login())
            .arguments("--workers", "0")
            .environment("OFFPEAK_OIDC_URL", PROVIDER.issuerUrl(ISSUER).toString())
            .environment("OFFPEAK_OIDC_CLIENT_SECRET", "the provider's secret for tests")
            .environment("OFFPEAK_RESET_PASSWORD", LOCKED_OUT.email())
            .start();
  }

  @AfterAll
  static void stop() {
    second.close();
    PROVIDER.shutdown();
  }

  @Test
  void aSessionBeginsAndEndsOnAllServersAtOnce() {
    Visitor onFirst = TEAM.join("viewer").browser();
    Visitor onSecond = onFirst.copy(second.url());
    assertThat(onSecond.isSignedIn()).isTrue();

    onSecond
        .given()
        .header("X-CSRF-Token", onFirst.csrfToken())
        .post("/sign-out")
        .then()
        .statusCode(303);

    assertThat(onFirst.isSignedIn()).isFalse();
  }

  @Test
  void whoeverStartsTheServerCanLetALockedOutPersonIn() {
    browser
        .submit(FirstStartIT.printedLink(second, "reset"), "password", "some other words")
        .then()
        .statusCode(303);

    assertThat(browser.given().get("/api/me").<String>path("email")).isEqualTo(LOCKED_OUT.email());
  }

  @Test
  void anIdentityAloneOpensNothingEvenWithAMembersEmail() {
    signOn("", "offpeak").then().statusCode(403).body(containsString("no account here"));

    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void anInvitedPersonJoinsAndComesBackWithoutAPassword() {
    String email = TestTeam.newEmail("analyst");
    String invitation = TEAM.invite(email, "analyst");
    browser.open(invitation).then().body(containsString("Continue with single sign-on"));
    signOn("?invitation=" + invitation.substring("/invitations/".length()), "offpeak")
        .then()
        .statusCode(303);
    browser.submit("/sign-out");
    assertThat(browser.isSignedIn()).isFalse();

    signOn("?next=%2Faccount%3Fdone%3Dname", "offpeak")
        .then()
        .header("Location", "/account?done=name");

    var me = browser.given().get("/api/me").jsonPath();
    assertThat(me.getString("name")).isEqualTo("Analyst");
    assertThat(me.getString("email")).isEqualTo(email);
    assertThat(me.getList("teams.role")).containsExactly("analyst");
    Api.admin().given().delete("/api/accounts/" + me.getLong("id")).then().statusCode(204);
    signOn("", "offpeak").then().statusCode(403);
  }

  @Test
  void aPersonWithAPasswordConnectsTheirIdentity() {
    TestTeam.Member member = TEAM.join("viewer");
    browser.signIn(member.email(), TestTeam.PASSWORD);
    signOn("?connect=true", "offpeak").then().statusCode(403).body(containsString("CSRF"));
    signOn(connectQuery(member.browser()), "offpeak").then().statusCode(403);
    signOn(connectQuery(browser), "offpeak").then().header("Location", "/account?done=connected");
    browser.submit("/sign-out");

    signOn("", "another-application").then().header("Location", "/sign-in?failed=refused");
    assertThat(browser.isSignedIn()).isFalse();
    signOn("", "offpeak").then().statusCode(303);

    assertThat(browser.given().get("/api/me").<String>path("email")).isEqualTo(member.email());

    browser.open("/account").then().body(containsString(subject));
    browser.submit("/account/single-sign-on/disconnect").then().statusCode(303);
    assertThat(member.browser().isSignedIn()).isFalse();
    signOn("", "offpeak").then().statusCode(403);
  }

  @Test
  void anOnlyWayInIsDisconnectedByAResetAlone() {
    String invitation = TEAM.invite(TestTeam.newEmail("viewer"), "viewer");
    signOn(invitation.replace("/invitations/", "?invitation="), "offpeak");
    browser.submit("/account/single-sign-on/disconnect").then().statusCode(409);
    long id = browser.given().get("/api/me").jsonPath().getLong("id");

    String link = Api.admin().given().post("/api/accounts/{id}/password-reset", id).path("url");
    new Visitor(Api.admin().url())
        .submit(link, "password", "some other words")
        .then()
        .statusCode(303);

    assertThat(browser.isSignedIn()).isFalse();
    signOn("", "offpeak").then().statusCode(403);
  }

  private static String connectQuery(Visitor signedIn) {
    return ProxiedSingleSignOnIT.connectQuery(signedIn.copy(second.url()));
  }

  @Test
  void withoutTheSettingThereIsNoSingleSignOn() {
    Visitor onFirst = new Visitor(TestServer.shared().url());

    assertThat(onFirst.open("/sign-in").asString()).doesNotContain("single sign-on");
    onFirst.open("/sign-in/oidc").then().header("Location", "/sign-in");
  }

  /** Goes to the provider, which vouches for the subject to an audience, and back. */
  private Response signOn(String query, String audience) {
    Map<String, Object> claims =
        Map.of(
            "name",
            "Analyst",
            "email",
            LOCKED_OUT.email(),
            "email_verified",
            true,
            "aud",
            audience);
    PROVIDER.enqueueCallback(
        new DefaultOAuth2TokenCallback(ISSUER, subject, "JWT", List.of(audience), claims, 60));
    String toProvider = browser.open("/sign-in/oidc" + query).header("Location");
    assertThat(toProvider)
        .startsWith(PROVIDER.issuerUrl(ISSUER).toString())
        .contains("code_challenge=", "nonce=");
    Response answer =
        RestAssured.given().urlEncodingEnabled(false).redirects().follow(false).get(toProvider);
    while (answer.statusCode() == 302 && answer.header("Location").startsWith(second.url())) {
      answer = browser.open(answer.header("Location"));
    }
    return answer;
  }
}
