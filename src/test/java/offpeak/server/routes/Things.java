package offpeak.server.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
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
  private static final Set<String> OF_NO_TEAM = Set.of("account", "token", "draft");

  /** Each proposal gets a date of its own, so that none replaces another. */
  private static final AtomicInteger DAYS = new AtomicInteger();

  private final TestTeam team;
  private final Api owner;
  private final Map<String, Object> made = new HashMap<>();

  Things(TestTeam team, Api owner) {
    this.team = team;
    this.owner = owner;
  }

  /** The names in a text that stand for something made, in their order. */
  static List<String> madeFor(String text) {
    return NAME.matcher(text)
        .results()
        .filter(name -> name.group(2) == null)
        .map(name -> name.group(1))
        .filter(name -> !FIXED.containsKey(name))
        .toList();
  }

  static boolean belongsToATeam(String name) {
    return !OF_NO_TEAM.contains(name);
  }

  /**
   * The same things but for one, which is new; {@code caller} makes what only its maker may use.
   */
  Things withNew(String name, Api caller) {
    Object spare = make(name, caller);
    Things others = new Things(team, owner);
    others.made.putAll(made);
    others.made.put(name, spare);
    return others;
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
      made.put(name, FIXED.containsKey(name) ? FIXED.get(name) : make(name, owner));
    }
    return made.get(name).toString();
  }

  private Object make(String name, Api caller) {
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
      case "study" -> {
        long study =
            create(owner, "/api/scenarios/{scenario}/frontier", "{\"budgets\": [0], \"days\": 1}");
        owner
            .get("/api/studies/{id}", study)
            .getList("points.run", Long.class)
            .forEach(owner::awaitSuccess);
        yield study;
      }
      case "draft" -> dryRun(caller);
      case "comparison" -> saveComparison();
      case "comment" -> create(caller, "/api/comments?run={run}", "{\"text\": \"Seen\"}");
      case "link" -> create(owner, "/api/links?run={run}", "{}");
      case "published_run" -> BusyCells.of("A").solve(owner, 20);
      case "proposal" -> propose();
      case "schedule" -> create(owner, "/api/schedules/" + propose() + "/approve", "{}");
      case "pilot" -> create(owner, "/api/schedules/" + make("schedule", caller) + "/watch", "{}");
      default -> throw new IllegalArgumentException("Things cannot make {" + name + "}");
    };
  }

  private long solve(String scenario, int percent) {
    return owner.solve(Long.parseLong(get(scenario)), BusyCells.morningDiscount(percent));
  }

  /** The first is of {@code run} and {@code other_run}. The same runs can be saved only once. */
  private long saveComparison() {
    String runs =
        made.containsKey("comparison") ? "" + solve("scenario", 20) : "{run}, {other_run}";
    return create(
        owner, "/api/comparisons", "{\"name\": \"Two levels\", \"runs\": [" + runs + "]}");
  }

  private String dryRun(Api caller) {
    return caller
        .given()
        .header("X-Offpeak-Team", team.id())
        .multiPart("file", "busy.json", BusyCells.of("A").file())
        .post("/api/imports/scenario?dry_run=true")
        .then()
        .statusCode(200)
        .extract()
        .path("draft");
  }

  private long propose() {
    LocalDate date = LocalDate.parse(get("date")).plusDays(DAYS.getAndIncrement());
    return create(
        owner, "/api/schedules", "{\"run\": {published_run}, \"first_date\": \"" + date + "\"}");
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
