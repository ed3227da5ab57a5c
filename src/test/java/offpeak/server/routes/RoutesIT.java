package offpeak.server.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestTeam;
import offpeak.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls every route as everyone. A new route needs a line in src/test/resources/routes. */
class RoutesIT {
  private record Person(String role, Need highest, Api api) {
    /** The administrator is in every team, so the request says which it means. */
    RequestSpecification inTeam() {
      return api.given().header("X-Offpeak-Team", TEAM.id());
    }
  }

  private static final TestTeam TEAM = TestTeam.create();
  private static final TestTeam.Member OWNER = TEAM.join("owner");
  private static final Api OWNERS_API = OWNER.api();
  private static final List<Person> PEOPLE =
      List.of(
          new Person("operations", Need.PUBLISHED, TEAM.join("operations").api()),
          new Person("viewer", Need.VIEW, TEAM.join("viewer").api()),
          new Person("analyst", Need.EDIT, TEAM.join("analyst").api()),
          new Person("owner", Need.MANAGE, OWNERS_API),
          new Person("administrator", Need.ADMIN, newAdministrator()));
  private static final Person OUTSIDER =
      new Person("another team's owner", Need.SIGNED_IN, TestTeam.create().join("owner").api());
  private static final Things THINGS = new Things(TEAM, OWNERS_API);
  private static final DescribedAnswers DESCRIBED = new DescribedAnswers(OWNERS_API);
  private static final Visitor STRANGER = new Visitor(OWNERS_API.url());
  private static final Visitor WITH_LINK =
      holdingLinkTo("comparison={comparison}", "study={study}");
  private static final Visitor WITH_OTHER_LINK = holdingLinkTo("run={published_run}");

  private static Visitor holdingLinkTo(String... subjects) {
    Visitor visitor = new Visitor(OWNERS_API.url());
    for (String subject : subjects) {
      String url = THINGS.post(OWNERS_API, "/api/links?" + subject, "{}").getString("url");
      visitor.open(url).then().statusCode(303);
    }
    return visitor;
  }

  private static Api newAdministrator() {
    TestTeam.Member member = TestTeam.create().join("viewer");
    Api.admin()
        .json(Map.of("administrator", true))
        .patch("/api/accounts/" + member.id())
        .then()
        .statusCode(204);
    return member.api();
  }

  static List<Row> rows() throws IOException {
    return Row.all();
  }

  @Test
  void theTablesListExactlyTheRoutesOfTheProduct() throws IOException {
    List<Route> listed = rows().stream().map(Row::route).toList();
    List<Route> declared = Route.declared();
    assertThat(declared.stream().filter(route -> !listed.contains(route)))
        .as("routes that no table lists")
        .isEmpty();
    assertThat(listed.stream().filter(route -> !declared.contains(route)))
        .as("listed routes that do not exist")
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void eachCallerGetsWhatTheirRoleAllows(Row row) {
    if (row.need() == Need.PUBLIC) {
      Response answer = row.send(STRANGER.script(), THINGS);
      assertThat(answer.statusCode()).as("%s by a stranger", row).isNotIn(401, 403, 405, 500);
      assertThat(String.valueOf(answer.header("Location"))).doesNotStartWith("/sign-in?");
      return;
    }
    assertSentToSignIn(row, "a stranger", STRANGER);
    if (row.changes()) {
      Response answer = row.send(OWNER.browser().given(), THINGS);
      assertThat(answer.statusCode()).as("%s without a CSRF token", row).isEqualTo(403);
      assertThat(answer.asString()).contains("CSRF");
    }
    checkLinks(row);
    checkOutsider(row);
    for (Person person : PEOPLE) {
      if (row.need().isMetBy(person.highest)) {
        Things things = row.usesUp().map(name -> THINGS.withNew(name, person.api)).orElse(THINGS);
        assertAllowed(row, person.role, row.send(person.inTeam(), things));
      } else if (row.path().equals("/")) {
        // Signing in leads here, so it sends operations on to their own page.
        row.send(person.inTeam(), THINGS).then().statusCode(303).header("Location", "/schedules");
      } else {
        assertRefused(row, person.role, row.send(person.inTeam(), THINGS), 403);
      }
    }
  }

  private static void checkLinks(Row row) {
    if (row.need() == Need.LINK) {
      Response answer = row.send(WITH_LINK.given(), THINGS);
      assertThat(answer.statusCode()).as("%s by a link's holder", row).isIn(200, 204);
      assertThat(answer.asString()).doesNotContain(BusyCells.CUSTOMER);
      assertSentToSignIn(row, "the holder of a link to another run", WITH_OTHER_LINK);
    } else {
      assertSentToSignIn(row, "a link's holder", WITH_LINK);
    }
  }

  private static void checkOutsider(Row row) {
    if (row.need() == Need.ADMIN) {
      assertRefused(row, OUTSIDER.role, row.send(OUTSIDER.api.given(), THINGS), 403);
    } else if (row.namesAThing()) {
      assertRefused(row, OUTSIDER.role, row.send(OUTSIDER.api.given(), THINGS), 404);
    } else if (row.need() != Need.SIGNED_IN) {
      assertRefused(row, OUTSIDER.role, row.send(OUTSIDER.inTeam(), THINGS), 404);
    }
  }

  private static void assertSentToSignIn(Row row, String who, Visitor visitor) {
    Response answer = row.send(visitor.script(), THINGS);
    boolean api = row.path().startsWith("/api/");
    assertRefused(row, who, answer, api ? 401 : 303);
    if (!api) {
      assertThat(answer.header("Location")).as("%s by %s", row, who).startsWith("/sign-in");
    }
  }

  /** The request may still be faulty, or not fit how things stand. */
  private static void assertAllowed(Row row, String who, Response answer) {
    assertThat(answer.statusCode())
        .as(() -> "%s by %s: %s".formatted(row, who, answer.asString()))
        .isIn(200, 201, 202, 204, 303, 400, 409);
    DESCRIBED.check(row, answer);
  }

  private static void assertRefused(Row row, String who, Response answer, int status) {
    assertThat(answer.statusCode()).as("%s by %s", row, who).isEqualTo(status);
  }
}
