package offpeak.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.restassured.response.Response;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.testing.TestServer;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;

class FirstStartIT {
  @Test
  void thePrintedLinkCreatesTheAdministratorOnce() {
    try (TestServer server = TestServer.server().arguments("--workers", "0").start()) {
      Visitor browser = new Visitor(server.url());
      browser.open("/sign-in").then().body(containsString("There is no administrator yet"));
      assertThat(server.api().get("/api/teams").getList("name")).containsExactly("First team");
      setUp(browser, "/setup/guessed").then().statusCode(404);

      String link = printedLink(server, "setup");
      browser.open(link).then().statusCode(200).body(containsString("Welcome to Offpeak"));
      setUp(browser, link).then().statusCode(303);

      var me = browser.given().get("/api/me").jsonPath();
      assertThat(me.getBoolean("administrator")).isTrue();
      assertThat(me.getList("teams.role")).containsExactly("owner");
      setUp(new Visitor(server.url()), link).then().statusCode(404);
      String self = "/api/accounts/" + me.getLong("id");
      browser.script().delete(self).then().statusCode(409);
      browser.json(Map.of("administrator", false)).patch(self).then().statusCode(409);
    }
  }

  private static Response setUp(Visitor browser, String link) {
    return browser.submit(
        link, "name", "Administrator", "email", "admin@example.org", "password", TestTeam.PASSWORD);
  }

  static String printedLink(TestServer server, String kind) {
    Pattern link = Pattern.compile("(" + Pattern.quote(server.url()) + "/" + kind + "/\\S+)\\s");
    return await().until(() -> link.matcher(server.output()), Matcher::find).group(1);
  }
}
