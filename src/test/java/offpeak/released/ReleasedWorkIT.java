package offpeak.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offpeak.testing.Api;
import offpeak.testing.TestServer;
import offpeak.testing.Visitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What people stored with a release, and the programs that they wrote against it, still work. */
class ReleasedWorkIT {
  /** Text for people, whose wording may improve. */
  private static final Set<String> WORDING =
      Set.of("label", "unit", "help", "title", "sentence", "verdict", "phase");

  @ParameterizedTest
  @MethodSource("offpeak.released.Release#all")
  void operationIdsStay(Release release) throws IOException {
    Set<String> present = Operations.of(Api.admin());
    List<String> promised = Files.readAllLines(release.operations());

    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(operation -> !present.contains(operation)))
        .as("operations that are gone or have another id; keep it with @Operation(operationId)")
        .isEmpty();
  }

  /** One test, since a server is dear and the later steps change what the first one reads. */
  @ParameterizedTest
  @MethodSource("offpeak.released.Release#all")
  void itsBackupOpensWhole(Release release) throws IOException {
    StoredWork work = StoredWork.read(release.storedWork());
    try (TestServer server = TestServer.server();
        TestServer restore = TestServer.command("restore", release.backup().toString())) {
      restore.arguments("--data", server.dataFolder().path().toString());
      assertThat(restore.launch().awaitExit()).as(restore::output).isZero();
      Api api = server.start().api().withToken(work.token());

      answersAsTheReleaseDid(api, work);
      opensToItsPasswordAndItsLink(server.url(), work);
      findsItsRunsForReuse(api, work);
    }
  }

  private static void answersAsTheReleaseDid(Api api, StoredWork work) throws IOException {
    List<String> lost = new ArrayList<>();
    for (Map.Entry<String, JsonNode> then : work.answers().entrySet()) {
      compare(then.getValue(), StoredWork.answer(api, then.getKey()), then.getKey() + " ", lost);
    }
    assertThat(work.answers()).isNotEmpty();
    assertThat(lost).isEmpty();
  }

  /** Adds what the release said and this build does not. New keys are fine. */
  private static void compare(JsonNode then, JsonNode now, String place, List<String> lost) {
    if (then.isObject() && now.isObject()) {
      for (Map.Entry<String, JsonNode> entry : then.properties()) {
        String key = entry.getKey();
        if (!mayDiffer(key, place) || !now.has(key)) {
          compare(entry.getValue(), now.path(key), place + "." + key, lost);
        }
      }
    } else if (then.isArray() && now.isArray() && then.size() <= now.size() && isKeyed(then)) {
      for (JsonNode entry : then) {
        JsonNode key = entry.get("key");
        JsonNode same =
            now.valueStream()
                .filter(other -> key.equals(other.get("key")))
                .findFirst()
                .orElse(now.path(-1));
        compare(entry, same, place + "[" + key + "]", lost);
      }
    } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
      for (int i = 0; i < then.size(); i++) {
        compare(then.get(i), now.get(i), place + "[" + i + "]", lost);
      }
    } else if (!then.equals(now) && !isRetitled(then, now, place)) {
      lost.add(
          "%s was %.200s, and is %.200s"
              .formatted(place, then, now.isMissingNode() ? "gone" : now));
    }
  }

  /** A comparison gives methods' titles as pages show them; their ids are unchanged. */
  private static boolean isRetitled(JsonNode then, JsonNode now, String place) {
    return place.startsWith("/api/compare?")
        && then.isTextual()
        && then.asText().replace("Optimal", "Theoretical ceiling").equals(now.textValue());
  }

  /** A link's label is not wording: someone typed it. */
  private static boolean mayDiffer(String key, String place) {
    boolean typed = place.startsWith("/api/links");
    return key.equals("last_used_at") || (WORDING.contains(key) && !typed);
  }

  /** A table such as a comparison's figures, whose rows have keys. New rows are fine. */
  private static boolean isKeyed(JsonNode list) {
    return !list.isEmpty() && list.valueStream().allMatch(entry -> entry.has("key"));
  }

  private static void opensToItsPasswordAndItsLink(String url, StoredWork work) {
    Visitor owner = new Visitor(url);
    owner.signIn(work.email(), work.password());
    for (StoredWork.Solved solved : work.solved()) {
      owner.open("/runs/" + solved.run()).then().statusCode(200);
    }

    Visitor guest = new Visitor(url);
    Response sent = guest.open(work.link());
    assertThat(sent.statusCode()).isEqualTo(303);
    guest.open(sent.header("Location")).then().statusCode(200);
    guest.open("/runs/" + work.solved().get(0).run()).then().statusCode(200);
  }

  private static void findsItsRunsForReuse(Api api, StoredWork work) throws IOException {
    for (StoredWork.Solved solved : work.solved()) {
      assertReused(api, solved, solved.revision());
    }

    // The same content, stored anew by this build, must get the fingerprint that it had.
    StoredWork.Solved first = work.solved().get(0);
    String bringBack = "/api/scenarios/{id}/revisions/{number}/bring-back";
    int anew = api.given().post(bringBack, first.scenario(), first.revision()).path("revision");
    assertThat(anew).isGreaterThan(first.revision());
    assertReused(api, first, anew);
  }

  private static void assertReused(Api api, StoredWork.Solved solved, int revision)
      throws IOException {
    ObjectNode body = (ObjectNode) StoredWork.JSON.readTree(solved.settings());
    body.put("reuse", true).put("revision", revision);
    Response answer = api.json(body.toString()).post("/api/scenarios/{id}/runs", solved.scenario());

    assertThat(answer.statusCode()).as("%s: %s", body, answer.asString()).isEqualTo(200);
    assertThat(answer.jsonPath().getLong("id")).isEqualTo(solved.run());
  }
}
