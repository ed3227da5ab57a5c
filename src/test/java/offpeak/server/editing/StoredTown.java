package offpeak.server.editing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import offpeak.editing.Town;
import offpeak.formats.ScenarioFile;
import offpeak.model.Scenario;
import offpeak.testing.Api;

/** A fresh copy of the {@link Town} on the shared server. */
public record StoredTown(Api api, long id) {
  public static StoredTown upload(Api api) {
    return new StoredTown(api, api.upload(file()));
  }

  public static byte[] file() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      ScenarioFile.write(Town.scenario(), file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  public String page(String part) {
    return "/scenarios/" + id + part;
  }

  public JsonPath get(String part) {
    return api.get("/api" + page(part));
  }

  /** The scenario as it downloads, with a query such as {@code ?revision=1}. */
  public Scenario download(String query) {
    byte[] file = api.given().get("/api" + page("/file" + query)).asByteArray();
    return ScenarioFile.read(new ByteArrayInputStream(file));
  }

  /** Sends a call such as {@code PATCH /cells?cell=A}, which must answer with a status. */
  public JsonPath send(int status, String call, String json) {
    String[] parts = call.split(" ", -1);
    var answer =
        api.json(json).urlEncodingEnabled(false).request(parts[0], "/api" + page(parts[1]));
    assertThat(answer.statusCode()).as("%s: %s", call, answer.asString()).isEqualTo(status);
    return answer.jsonPath();
  }

  /** Saves a change, and returns what the server says that it changed. */
  public List<String> save(String call, String json) {
    return send(200, call, json).getList("changes");
  }
}
