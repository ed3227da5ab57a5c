package offpeak.server.scenario;

import static io.restassured.config.EncoderConfig.encoderConfig;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.GZIPOutputStream;
import offpeak.editing.SettingEdits;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Day;
import offpeak.model.Scenario;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.Test;

class ScenarioApiIT {
  private final Api api = Api.admin();

  @Test
  void anUploadAnswersWithTheScenariosPlaceAndFigures() {
    Response answer = post(Scenarios.file(Scenarios.fiveCustomers()), ContentType.JSON);

    answer.then().statusCode(201).header("Location", "/api/scenarios/" + answer.path("id"));
    JsonPath stored = api.get(answer.header("Location"));
    assertThat(stored.getString("name")).isEqualTo("Five customers, three slots");
    assertThat(stored.getInt("revision")).isEqualTo(1);
    assertThat(stored.getInt("customers")).isEqualTo(5);
    assertThat(stored.getDouble("revenue")).isEqualTo(35);
    assertThat(stored.getDouble("baseline.objective")).isEqualTo(-19);
  }

  @Test
  void aFileComesBackAsItWentIn() {
    for (Scenario scenario :
        new Scenario[] {
          City.generate(CityOptions.DEFAULT.withSize(7, 60)),
          Scenarios.random(1)
              .contracts(3)
              .applications(2)
              .competing()
              .graded()
              .mostCount(9)
              .build(),
          SettingEdits.blank("No customers", new Day(24, 60, Day.UTC), "JPY")
        }) {
      assertThat(api.download(api.upload(scenario))).isEqualTo(scenario);
    }
  }

  @Test
  void aFileMayBeGzippedAndSentAsCurlSendsIt() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(Scenarios.file(Scenarios.fiveCustomers()));
    }

    Response answer = post(packed.toByteArray(), ContentType.URLENC);

    answer.then().statusCode(201);
    assertThat(api.download(answer.jsonPath().getLong("id"))).isEqualTo(Scenarios.fiveCustomers());
  }

  @Test
  void aNameStaysTextInTheDownloadsHeader() {
    long id = api.upload(Scenarios.fiveCustomers().withName("Zürich \"west\"; ../x"));

    api.given()
        .get("/api/scenarios/{id}/file", id)
        .then()
        .header(
            "Content-Disposition",
            "attachment; filename=\"Z_rich-west-x.json\"; filename*=UTF-8''Z%C3%BCrich-west-x.json");
  }

  @Test
  void aBadFileIsRefusedWithItsFaultAndLeavesNothing() throws IOException, SQLException {
    Scenario scenario = Scenarios.random(2).customers(20_000).build().withName("Refused upload");
    String file = new String(Scenarios.file(scenario), UTF_8).replace("\"k3\"", "\"k2\"");

    post(file.getBytes(UTF_8), ContentType.JSON)
        .then()
        .statusCode(400)
        .contentType("application/problem+json")
        .body("detail", containsString("customer \"k2\" is listed twice"));

    try (Connection database = TestServer.shared().connect()) {
      String count = "select count(*) from scenario where name = ?";
      assertThat(Sql.number(database, count, scenario.name())).isZero();
    }
  }

  @Test
  void anEmptyBodyIsRefused() {
    post(new byte[0], ContentType.JSON).then().statusCode(400);
  }

  @Test
  void whatIsNotThereAnswers404() {
    long id = api.upload(Scenarios.fiveCustomers());

    api.given()
        .get("/api/scenarios/{id}/file?revision=2", id)
        .then()
        .statusCode(404)
        .body("detail", equalTo("the scenario has no revision 2"));
    for (String other : new String[] {"987654321", "x", "99999999999999999999"}) {
      api.given()
          .get("/api/scenarios/{id}/file", other)
          .then()
          .statusCode(404)
          .contentType("application/problem+json");
    }
  }

  private Response post(byte[] body, ContentType type) {
    // Otherwise REST Assured would want to encode a form itself.
    EncoderConfig asItIs = encoderConfig().encodeContentTypeAs(type.toString(), ContentType.BINARY);
    return api.given()
        .config(RestAssured.config().encoderConfig(asItIs))
        .contentType(type)
        .body(body)
        .post("/api/scenarios");
  }
}
