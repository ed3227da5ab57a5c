package offpeak.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;

import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import offpeak.testing.Api;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

class GuardIT {
  private static final Api ADMIN = Api.admin();
  private static final TestTeam TEAM = TestTeam.create();
  private static final TestTeam.Member ANALYST = TEAM.join("analyst");

  private final Visitor stranger = new Visitor(ADMIN.url());

  @Test
  void programsWithoutATokenGetAProblem() {
    for (String path :
        List.of("/api/me", "/api/unknown", "/q/openapi", "/q/metrics", "/static/../api/me")) {
      stranger
          .given()
          .get(path)
          .then()
          .statusCode(401)
          .contentType("application/problem+json")
          .header("WWW-Authenticate", "Bearer");
    }
    ADMIN.given().get("/q/openapi").then().statusCode(200);
    ADMIN.given().get("/q/metrics").then().statusCode(200);
  }

  @Test
  void healthAndStaticFilesAreOpen() {
    for (String path :
        List.of("/q/health/ready", "/static/css/team.css", "/webjars/htmx.org/dist/htmx.min.js")) {
      stranger.given().get(path).then().statusCode(200);
    }
  }

  @Test
  void aWrongTokenIsNotRescuedByACookie() {
    ANALYST
        .browser()
        .given()
        .header("Authorization", "Bearer wrong")
        .get("/account")
        .then()
        .statusCode(401);
  }

  @Test
  void aPageSendsPeopleToSignInAndBack() {
    stranger
        .open("/account?done=name")
        .then()
        .statusCode(303)
        .header("Location", "/sign-in?next=%2Faccount%3Fdone%3Dname");
    signInTowards("/account?done=name").then().header("Location", "/account?done=name");
    signInTowards("//example.org").then().header("Location", "/");
  }

  private Response signInTowards(String next) {
    return stranger.submit(
        "/sign-in", "email", ANALYST.email(), "password", TestTeam.PASSWORD, "next", next);
  }

  @Test
  void htmxIsToldToLeaveThePage() {
    stranger
        .given()
        .header("HX-Request", "true")
        .header("HX-Current-URL", ADMIN.url() + "/runs/7")
        .get("/account")
        .then()
        .statusCode(401)
        .header("HX-Redirect", "/sign-in?next=%2Fruns%2F7");
  }

  @Test
  void aCookieAloneChangesNothing() {
    Visitor browser = ANALYST.browser();
    String rename = "{\"name\": \"Forged\"}";
    browser.given().formParam("name", "Forged").post("/account/name").then().statusCode(403);
    browser.given().multiPart("name", "Forged").post("/account/name").then().statusCode(403);
    browser
        .given()
        .contentType(ContentType.JSON)
        .body(rename)
        .patch("/api/me")
        .then()
        .statusCode(403);
    browser
        .given()
        .header("X-CSRF-Token", stranger.csrfToken())
        .contentType(ContentType.JSON)
        .body(rename)
        .patch("/api/me")
        .then()
        .statusCode(403);
    browser.given().post("/sign-out").then().statusCode(403);

    assertThat(browser.given().get("/api/me").<String>path("name")).isNotEqualTo("Forged");
  }

  @Test
  void thePagesTokenIsAcceptedInAFormAnUploadAndAHeader() {
    Visitor browser = ANALYST.browser();
    browser.submit("/account/name", "name", "By form").then().statusCode(303);
    String token = browser.csrfToken();
    browser
        .given()
        .multiPart("csrf_token", token)
        .multiPart("name", "By upload")
        .post("/account/name")
        .then()
        .statusCode(303);
    browser.json(Map.of("name", "By script")).patch("/api/me").then().statusCode(204);

    assertThat(browser.given().get("/api/me").<String>path("name")).isEqualTo("By script");
  }

  @Test
  void anotherSiteCannotSignABrowserIn() {
    stranger
        .given()
        .formParams("email", ANALYST.email(), "password", TestTeam.PASSWORD)
        .post("/sign-in")
        .then()
        .statusCode(403);
  }

  @Test
  void aFormThatCannotBeReadIsTheSendersFault() {
    for (String body : List.of("email=%zz", "a=1&".repeat(1200) + "b=2")) {
      ADMIN
          .given()
          .contentType(ContentType.URLENC)
          .body(body)
          .post("/sign-in")
          .then()
          .statusCode(400)
          .body("detail", startsWith("the form is"));
    }
  }

  @Test
  void jsonThatCurlCallsAFormIsRead() {
    ADMIN
        .given()
        .contentType(ContentType.URLENC)
        .body("{\"name\": \"" + TEAM.name() + " & co\"}")
        .patch(TEAM.path())
        .then()
        .statusCode(204);

    assertThat(ADMIN.get("/api/teams").getList("name")).contains(TEAM.name() + " & co");
  }

  @Test
  void everyAnswerCarriesThePolicy() {
    for (Response answer :
        List.of(
            stranger.open("/sign-in"),
            stranger.open("/account"),
            ANALYST.browser().open("/unknown"))) {
      answer
          .then()
          .header(
              "Content-Security-Policy", startsWith("default-src 'self'; img-src 'self' data:;"))
          .header("X-Content-Type-Options", "nosniff")
          .header("Cache-Control", "no-store");
    }
  }

  @Test
  void cookiesAreSecureBehindTls() {
    assertThat(new Visitor(ADMIN.url()).open("/sign-in").header("Set-Cookie"))
        .containsIgnoringCase("HttpOnly")
        .contains("SameSite=Lax")
        .doesNotContain("; Secure");
    stranger
        .given()
        .header("X-Forwarded-Proto", "https")
        .get("/sign-in")
        .then()
        .header("Set-Cookie", containsString("; Secure"))
        .header("Strict-Transport-Security", startsWith("max-age="));
  }
}
