package offpeak.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import offpeak.testing.Relay;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Single sign-on as the manual sets it up behind a proxy. The test plays the proxy's part. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProxiedSingleSignOnIT {
  private static final String PUBLIC_URL = "https://offpeak.example.org";
  private static final String ISSUER = "company";
  private static final MockOAuth2Server PROVIDER = new MockOAuth2Server();
  private static final TestTeam TEAM = TestTeam.create();

  private static Relay toProvider;
  private static TestServer server;

  private final Visitor browser = new Visitor(server.url());
  private final String subject = UUID.randomUUID().toString();

  @BeforeAll
  static void start() throws IOException {
    PROVIDER.start(InetAddress.getLoopbackAddress(), 0);
    toProvider = new Relay(PROVIDER.baseUrl().port());
    server =
        TestServer.server()
            .database(TestServer.shared().dataFolder().login())
            .arguments("--workers", "0")
            .environment("OFFPEAK_PUBLIC_URL", PUBLIC_URL)
            .environment("OFFPEAK_OIDC_URL", "http://127.0.0.1:" + toProvider.port() + "/" + ISSUER)
            .environment("OFFPEAK_OIDC_CLIENT_SECRET", "a+b/c=d:e%f g")
            .start();
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    toProvider.close();
    PROVIDER.shutdown();
  }

  /** First, since the provider is asked for its addresses only once. */
  @Test
  @Order(1)
  void aProviderThatIsDownIsNamedAndTriedAgain() throws IOException {
    toProvider.cut();
    try {
      assertExplained(browser.open("/sign-in/oidc"), "single sign-on is not answering");
    } finally {
      toProvider.mend();
    }
    signOn("").then().statusCode(403).body(containsString("no account here"));
  }

  @Test
  void anInvitedPersonJoinsAndComesBackToThePageTheyWanted() {
    String email = TestTeam.newEmail("analyst");
    signOn(TEAM.invite(email, "analyst").replace("/invitations/", "?invitation="));
    assertThat(browser.given().get("/api/me").<String>path("email")).isEqualTo(email);

    browser.submit("/sign-out");
    signOn("?next=%2Faccount%3Fdone%3Dname").then().header("Location", "/account?done=name");
  }

  @Test
  void aPersonConnectsTheirIdentityAndTheSecretIsFormEncoded() {
    browser.signIn(TEAM.join("viewer").email(), TestTeam.PASSWORD);

    signOn(connectQuery(browser)).then().header("Location", "/account?done=connected");

    String header =
        Stream.generate(() -> PROVIDER.takeRequest(1, TimeUnit.SECONDS))
            .filter(request -> request.getPath().endsWith("/token"))
            .findFirst()
            .orElseThrow()
            .getHeader("Authorization");
    assertThat(new String(Base64.getDecoder().decode(header.replace("Basic ", "")), UTF_8))
        .isEqualTo("offpeak:a%2Bb%2Fc%3Dd%3Ae%25f+g");
  }

  @Test
  void cancellingAtTheProviderIsExplained() {
    String state =
        StringUtils.substringBetween(
            browser.open("/sign-in/oidc").header("Location"), "state=", "&");

    assertExplained(
        browser.open("/sign-in/oidc?error=access_denied&state=" + state), "was cancelled");
  }

  @Test
  void anotherSiteCannotAcceptAnInvitationForAVisitor() {
    String invitation = TEAM.invite(TestTeam.newEmail("viewer"), "viewer");

    browser
        .given()
        .header("Sec-Fetch-Site", "cross-site")
        .get(invitation.replace("/invitations/", "/sign-in/oidc?invitation="))
        .then()
        .header("Location", invitation);
  }

  /** The query of the link on the account's page. */
  static String connectQuery(Visitor signedIn) {
    return StringUtils.substringBetween(
        signedIn.open("/account").asString(), "href=\"/sign-in/oidc", "\"");
  }

  private void assertExplained(Response failure, String words) {
    browser
        .open(failure.then().statusCode(303).extract().header("Location"))
        .then()
        .statusCode(200)
        .body(containsString(words), containsString("name=\"password\""));
  }

  private Response signOn(String query) {
    PROVIDER.enqueueCallback(
        new DefaultOAuth2TokenCallback(ISSUER, subject, "JWT", List.of("offpeak"), Map.of(), 60));
    String away = browser.open("/sign-in/oidc" + query).header("Location");
    Response answer =
        RestAssured.given().urlEncodingEnabled(false).redirects().follow(false).get(away);
    while (answer.statusCode() == 302) {
      assertThat(answer.header("Location")).startsWith(PUBLIC_URL + "/sign-in/oidc");
      answer =
          browser
              .given()
              .header("Sec-Fetch-Site", "cross-site")
              .get(answer.header("Location").substring(PUBLIC_URL.length()));
    }
    return answer;
  }
}
