package offpeak.e2e.importing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import io.restassured.path.json.JsonPath;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.intake.Samples;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** From a vendor's counters to a run, in a browser. */
class CountersJourneyIT extends BrowserTest {
  private static final List<String> HEADER =
      List.of(
          "Begin Time",
          "End Time",
          "Granularity",
          "eNodeB Name",
          "Cell ID",
          "RRC Setup Attempts",
          "Max RRC Connected Ue",
          "UL PRB Utilization Rate",
          "Ave RRC Connected Ue",
          "[FDD]DL PRB Utilization Rate");
  private static final int CELLS = 4;
  private static final int CAPACITY = 100;

  /** From noon, four whole days follow. Two cells pass their capacity in the evening. */
  private static void report(Worksheet sheet) {
    Random random = new Random(1);
    sheet.value(0, 0, "History performance, hourly");
    for (int column = 0; column < HEADER.size(); column++) {
      sheet.value(2, column, HEADER.get(column));
    }
    int row = 3;
    for (int cell = 0; cell < CELLS; cell++) {
      for (int hour = 12; hour < 5 * 24; hour++, row++) {
        LocalDateTime start = LocalDateTime.of(2027, 2, 28, 0, 0).plusHours(hour);
        double evening = Math.exp(-Math.pow(hour % 24 - 20, 2) / 6);
        double users = (25 + (cell < 2 ? 100 : 30) * evening) * (1 + 0.04 * random.nextGaussian());
        sheet.value(row, 0, start);
        sheet.value(row, 1, start.plusHours(1));
        sheet.range(row, 0, row, 1).style().format("yyyy-mm-dd hh:mm").set();
        sheet.value(row, 2, "1 Hour");
        sheet.value(row, 3, cell % 2 == 0 ? "ALPHA" : "BETA");
        sheet.value(row, 4, 1 + cell / 2);
        List<Double> figures =
            List.of(90 * users, 2 * users, 0.002 * users, users, 0.7 * users / CAPACITY);
        for (int figure = 0; figure < figures.size(); figure++) {
          if (cell == 3 && hour % 24 == 3) {
            sheet.value(row, 5 + figure, "NIL");
          } else {
            sheet.value(row, 5 + figure, Math.round(1000 * figures.get(figure)) / 1000.0);
          }
        }
      }
    }
  }

  private Locator result() {
    return page.locator("#result:not(.stale)");
  }

  private static FilePayload csv(String name, String text) {
    return new FilePayload(name, "text/csv", text.getBytes(UTF_8));
  }

  @Test
  void importsAVendorsWorkbookAsItIsAndFindsItsCongestion() {
    page.navigate("/imports/new");
    page.locator("#files")
        .setInputFiles(
            new FilePayload(
                "LTE.xlsx",
                "application/octet-stream",
                Samples.workbook(CountersJourneyIT::report)));

    assertThat(result())
        .containsText("ready for planning. It is congested in 2 of its 4 cells. Its 4 dates");
    assertThat(page.locator("#response"))
        .containsText("20% off moves a request by an hour, and 40% off by 4 hours");
    assertThat(page.locator("#capacity-evidence")).containsText("That is its measured capacity");
    page.locator("#capacity_cell").fill("BETA-2");
    page.locator("#capacity_cell").blur();
    assertThat(page.locator("#capacity-evidence"))
        .containsText("capacity of 100 users is extrapolated");
    review("import-counters");

    button("Save the scenario").click();
    page.waitForURL(Pattern.compile("/scenarios/\\d+$"));
    String scenario = page.url().replaceAll(".*/", "");
    page.navigate("/scenarios/" + scenario + "/cells/entry?cell=ALPHA-1");
    then(chartCsv("capacity-evidence")).hasSize(1 + 108);

    page.navigate("/runs/new?scenario=" + scenario);
    button("Start run").click();
    page.waitForURL(Pattern.compile("/runs/\\d+"));
    long id = Long.parseLong(page.url().replaceAll(".*/runs/(\\d+).*", "$1"));
    page.navigate("/runs/" + server.api().awaitSuccess(id) + "?part=cells");
    then(chartCsv("day-without")).anyMatch(line -> line.startsWith("20:00,"));
    JsonPath run = server.api().get("/api/runs/" + id + "/result");
    then(run.getDouble("baseline.overload")).isBetween(50.0, 120.0);
    then(run.getDouble("backtest.overload.mean")).isLessThan(run.getDouble("baseline.overload"));
  }

  @Test
  void asksForTheColumnAndComesBackWithCountersLikeAScenarios() {
    String header = "time,cell,Avg users X,Avg users Y\n";
    FilePayload[] days = {
      csv("1.csv", header + "2027-03-01 20:00+09:00,A,7,50\n"),
      csv("2.csv", header + "2027-03-02 20:00+09:00,A,9,70\n")
    };
    page.navigate("/imports/new");
    page.locator("#files").setInputFiles(days);
    assertThat(page.locator("#lack")).containsText("Two columns fit equally well");
    assertThat(page.locator("#timezone")).hasValue("Asia/Tokyo");
    review("import-question");

    button("Avg users Y").click();
    assertThat(result()).containsText("cannot give a useful answer");
    then(chartCsv("load-curve")).contains("20:00,48,12,60");
    button("Save the scenario").click();
    page.waitForURL(Pattern.compile("/scenarios/\\d+$"));
    String scenario = page.url().replaceAll(".*/", "");

    page.navigate("/imports/new?like=" + scenario + "&next=/scenarios/" + scenario);
    page.locator("#files").setInputFiles(csv("3.csv", "time,cell,users\n2027-04-01 11:00Z,A,30\n"));
    assertThat(result()).containsText("users at 20:00");
    button("Save the scenario").click();
    page.waitForURL(Pattern.compile("/scenarios/" + scenario + "\\?imported=\\d+$"));
  }
}
