package offpeak.server.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.config.HttpClientConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.util.List;
import offpeak.formats.ScenarioFile;
import offpeak.intake.Samples;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.usage.UsageOptions;
import offpeak.intake.workbook.TablesWriter;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Exports;
import offpeak.testing.Scenarios;
import offpeak.testing.TestTeam;
import offpeak.work.Work;
import org.apache.http.entity.mime.HttpMultipartMode;
import org.junit.jupiter.api.Test;

class ImportApiIT {
  private static final TestTeam TEAM = TestTeam.create();
  private static final Api API = TEAM.join("analyst").api();

  private static RequestSpecification usage() {
    return API.given().multiPart("file", "march.csv", Exports.usage().getBytes(UTF_8));
  }

  private static Scenario stored(Response answer) {
    assertThat(answer.statusCode()).as(answer::asString).isEqualTo(201);
    byte[] file = API.given().get(answer.header("Location") + "/file").asByteArray();
    return ScenarioFile.read(new ByteArrayInputStream(file));
  }

  private static void assertRefused(Response answer, String detail) {
    answer.then().statusCode(400).body("detail", containsString(detail));
  }

  @Test
  void importsUsageAsTheCommandDoes() {
    Response answer =
        usage()
            .multiPart("cells", "cells.csv", Exports.CELL_LIST.getBytes(UTF_8))
            .multiPart("column", "application=Kind")
            .multiPart("priced", "video")
            .multiPart("zones", "")
            .post("/api/imports/usage?timezone=Europe/Paris&pool-days&name=Test&scale=3");

    Scenario expected =
        UsageImport.run(
                Samples.csv(Exports.usage()),
                Samples.options(
                    "timezone=Europe/Paris", "column=application=5", "cells=" + Exports.CELL_LIST),
                new UsageOptions(true, 3, List.of("video"), false),
                Work.unwatched())
            .scenario();
    assertThat(stored(answer)).isEqualTo(expected);
    assertThat(answer.jsonPath().getList("report.cells_only_in_list.ids"))
        .containsExactly("99-009");
    assertThat(answer.asString()).doesNotContain(Exports.IMSI);
  }

  @Test
  void takesOneFileAsTheWholeBody() {
    byte[] counters = Samples.gzip("cell,hour,users\n007,8,50".getBytes(UTF_8));

    Scenario scenario =
        stored(API.given().body(counters).post("/api/imports/load?shiftable=0.5&file_name=May.gz"));

    assertThat(scenario.name()).isEqualTo("May");
    assertThat(scenario.customers().people()).isEqualTo(25);
  }

  @Test
  void keepsTheEvidenceOfCapacitiesAndImportsLikeAScenario() {
    String header = "time,cell,lat,lon,users,PRB utilisation\n";
    byte[] first =
        (header + "2027-03-01 08:00,A,1,1,50,35\n2027-03-01 08:00,B,1,2,10,70").getBytes(UTF_8);
    byte[] second =
        (header + "2027-03-02 08:00,A,1,1,100,70\n2027-03-02 08:00,B,1,2,5,35").getBytes(UTF_8);
    Response planned =
        API.given()
            .multiPart("file", "1.csv", first)
            .multiPart("file", "2.csv", second)
            .post(
                "/api/imports/load?dates=all&zones=1&timezone=Asia/Tokyo&list_price=0,5&currency=JPY");
    Network network = stored(planned).network();
    String id = planned.jsonPath().getString("id");

    JsonPath evidence = API.get("/api/scenarios/" + id + "/capacity?cell=A");
    Network later =
        stored(API.given().body(second).post("/api/imports/load?dates=all&like=" + id)).network();

    assertThat(network.dates()).hasSize(2);
    assertThat(network.listPrice(0)).isEqualTo(0.5);
    assertThat(network.cells().get(0).capacity()).isEqualTo(110);
    assertThat(evidence.getInt("capacity")).isEqualTo(100);
    assertThat(evidence.getList("users", Float.class)).containsExactly(50f, 100f);
    assertThat(later.day()).isEqualTo(network.day());
    assertThat(later.cells()).isEqualTo(network.cells());
    TestTeam.create()
        .join("owner")
        .api()
        .given()
        .body(second)
        .post("/api/imports/load?like=" + id)
        .then()
        .statusCode(404);
  }

  @Test
  void readsTablesFromAWorkbookOrFromSeveralFiles() throws Exception {
    Scenario five = Scenarios.fiveCustomers();
    RequestSpecification several = API.given();
    Samples.unzip(Samples.bytes(TablesWriter.of(five)::writeZip))
        .forEach((name, content) -> several.multiPart("file", name, content));
    byte[] workbook = Samples.bytes(TablesWriter.of(five)::writeWorkbook);

    assertThat(stored(several.post("/api/imports/tables"))).isEqualTo(five);
    assertThat(stored(API.given().body(workbook).post("/api/imports/tables"))).isEqualTo(five);
  }

  @Test
  void aDryRunIsSavedOnceAndOnlyByItsMaker() {
    JsonPath tried =
        usage().post("/api/imports/usage?dry_run").then().statusCode(200).extract().jsonPath();
    String draft = "/api/imports/drafts/" + tried.getString("draft");

    assertThat(tried.getString("id")).isNull();
    assertThat(tried.getInt("outline.network.users[18]")).isEqualTo(Exports.SUBSCRIBERS);
    assertThat(tried.getString("outline.fullest.id")).isEqualTo("12-001");
    assertThat(tried.getBoolean("outline.fullest.estimated")).isTrue();
    TEAM.join("analyst").api().given().post(draft).then().statusCode(409);
    assertThat(stored(API.given().post(draft + "?name=Later")).name()).isEqualTo("Later");
    API.given().post(draft).then().statusCode(409);
  }

  @Test
  void tellsItsProgressInLinesAndEndsWithTheAnswerOrTheProblem() {
    String lines = "application/x-ndjson";

    List<String> good =
        usage().accept(lines).post("/api/imports/usage").asString().lines().toList();
    String bad = usage().accept(lines).post("/api/imports/usage?day=2020-01-01").asString();

    assertThat(good).anyMatch(line -> line.contains("Following customers"));
    assertThat(JsonPath.from(good.get(good.size() - 1)).getString("answer.name"))
        .isEqualTo("march");
    assertThat(bad).contains("\"problem\"", "no records on 2020-01-01");
  }

  @Test
  void keepsTheLettersOfAFilesName() {
    Response answer =
        API.given()
            .config(
                RestAssuredConfig.config()
                    .httpClient(
                        HttpClientConfig.httpClientConfig()
                            .httpMultipartMode(HttpMultipartMode.RFC6532)))
            .multiPart("file", "Łódź; 北京.csv", Exports.usage().getBytes(UTF_8))
            .post("/api/imports/usage");

    assertThat(stored(answer).name()).isEqualTo("Łódź; 北京");
  }

  @Test
  void refusesBadRequestsInPlainWords() {
    String cut = "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n" + Exports.usage();

    assertRefused(usage().post("/api/imports/usage?keep_ids=true"), "keep_ids");
    assertRefused(usage().multiPart("time_zone", "UTC").post("/api/imports/usage"), "time_zone");
    assertRefused(usage().post("/api/imports/usage?zones=many"), "zones must be a whole number");
    assertRefused(usage().post("/api/imports/scenario"), "march.csv");
    assertRefused(usage().post("/api/imports/other"), "usage, load, tables, scenario");
    assertRefused(API.given().multiPart("name", "A").post("/api/imports/usage"), "send a file");
    assertRefused(
        API.given()
            .contentType("multipart/form-data; boundary=b")
            .body(cut.getBytes(UTF_8))
            .post("/api/imports/usage"),
        "cut short");
  }

  @Test
  void offersBlankTemplates() {
    Response cells = API.given().get("/api/imports/templates?table=cells");

    assertThat(cells.asString()).contains("id,capacity,threshold").hasLineCount(1);
    assertThat(cells.header("Content-Disposition")).contains("cells.csv");
    assertRefused(API.given().get("/api/imports/templates?format=csv"), "one table");
  }
}
