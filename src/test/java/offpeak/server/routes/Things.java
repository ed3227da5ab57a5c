package offpeak.server.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.testing.Api;
import offpeak.testing.BusyCells;
import offpeak.testing.TestTeam;

/**
 * The values of the names in the tables, such as {@code {run}}; {@code {name=text}} stands for the
 * text. Each thing is made in the team when it is first asked for.
 */
final class Things {
  private static final Pattern NAME = Pattern.compile("\\{([a-z_]+)(?:=([^}]*))?}");
  private static final Map<String, String> FIXED =
      Map.of(
          "cell", "A",
          "customer", BusyCells.CUSTOMER + "A",
          "application", "data",
          "contract", "standard",
          "revision", "1",
          "date", "2999-03-28");
  private static final Set<String> OF_NO_TEAM = Set.of("account", "token");

  private final TestTeam team;
  private final Api owner;
  private final Api caller;
  private final Map<String, Object> made = new HashMap<>();

  /** {@code caller} makes what only its maker may use. */
  Things(TestTeam team, Api owner, Api caller) {
    this.team = team;
    this.owner = owner;
    this.caller = caller;
  }

  static boolean areNamedIn(String text) {
    return NAME.matcher(text)
        .results()
        .filter(name -> name.group(2) == null)
        .map(name -> name.group(1))
        .anyMatch(name -> !FIXED.containsKey(name) && !OF_NO_TEAM.contains(name));
  }

  String fillIn(String text) {
    return NAME.matcher(text)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    name.group(2) != null ? name.group(2) : get(name.group(1))));
  }

  String get(String name) {
    if (!made.containsKey(name)) {
      made.put(name, FIXED.containsKey(name) ? FIXED.get(name) : make(name));
    }
    return made.get(name).toString();
  }

  private Object make(String name) {
    return switch (name) {
      case "team" -> team.id();
      case "member", "account" -> team.join("viewer").id();
      case "invitation" ->
          create(
              owner,
              "/api/teams/{team}/invitations",
              "{\"email\": \"%s\", \"role\": \"viewer\"}".formatted(TestTeam.newEmail("viewer")));
      case "token" -> create(caller, "/api/me/tokens", "{\"name\": \"Spare\"}");
      case "scenario" -> owner.upload(BusyCells.of("A", "B").file());
      case "run" -> solve("scenario", 20);
      case "other_run" -> solve("scenario", 25);
      case "study" ->
          create(owner, "/api/scenarios/{scenario}/frontier", "{\"budgets\": [0], \"days\": 1}");
      default -> throw new IllegalArgumentException("Things cannot make {" + name + "}");
    };
  }

  private long solve(String scenario, int percent) {
    return owner.solve(Long.parseLong(get(scenario)), BusyCells.morningDiscount(percent));
  }

  private long create(Api maker, String path, String body) {
    return post(maker, path, body).getLong("id");
  }

  JsonPath post(Api maker, String path, String body) {
    Response answer = maker.json(fillIn(body)).post(fillIn(path));
    assertThat(answer.statusCode()).as(answer::asString).isBetween(200, 202);
    return answer.jsonPath();
  }
}
