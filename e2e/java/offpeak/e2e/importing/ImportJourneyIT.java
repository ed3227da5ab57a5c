package offpeak.e2e.importing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.intake.Samples;
import offpeak.testing.Exports;
import org.junit.jupiter.api.Test;

/** From an operator's files to a schedule, in a browser. */
class ImportJourneyIT extends BrowserTest {
  private void choose(String name, byte[] content) {
    page.locator("#files").setInputFiles(new FilePayload(name, "text/csv", content));
  }

  private void drop(String name, String text) {
    page.evaluate(
        """
        ({name, text}) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }
        """,
        Map.of("name", name, "text", text));
  }

  private void type(String field, String text) {
    page.locator("#" + field).fill(text);
    page.locator("#" + field).blur();
  }

  private Locator result() {
    return page.locator("#result:not(.stale)");
  }

  private String save() {
    button("Save the scenario").click();
    page.waitForURL(Pattern.compile("/scenarios/\\d+$"));
    return page.url().replaceAll(".*/", "");
  }

  @Test
  void importsSolvesViewsAndExports() throws IOException {
    page.navigate("/imports/new");
    review("import-empty");
    choose("March.csv", Exports.usage().getBytes(Charset.forName("x-UTF-16LE-BOM")));
    assertThat(page.getByLabel("Role of IMSI")).hasValue("customer");
    assertThat(page.getByLabel("Role of CI")).hasValue("cell");
    assertThat(page.locator("#day")).hasValue("all");
    page.locator("#day").selectOption("");
    assertThat(result()).containsText("only 2024-03-14 was imported");
    type("shift", "1");

    drop("inventory.csv", Exports.CELL_LIST);
    assertThat(page.getByLabel("What inventory.csv holds")).hasValue("cells");
    page.getByLabel("Role of Kind").selectOption("application");
    type("timezone", "Europe/Paris");
    page.locator("#day").selectOption("pool");
    page.locator("#priced").getByLabel("web").uncheck();
    assertThat(result()).containsText("became background: web");
    assertThat(result()).containsText("1 cell without records, left out: 99-009");
    then(chartCsv("load-curve")).contains("18:00,0,60,60");
    review("import-result");

    page.locator("#name").fill("Paris in March");
    page.navigate("/runs/new?scenario=" + save());
    assertThat(page.locator("main")).containsText("Paris in March");
    button("Start run").click();
    page.waitForURL(Pattern.compile("/runs/\\d+"));
    long id = Long.parseLong(page.url().replaceAll(".*/runs/(\\d+).*", "$1"));
    page.navigate("/runs/" + server.api().awaitSuccess(id) + "?part=cells");
    then(chartCsv("day-without")).anyMatch(row -> row.startsWith("18:00,"));

    page.navigate(page.url().replaceAll("[?#].*", "") + "/export?date=2027-06-01");
    List<String> schedule = Files.readAllLines(download(button("Download CSV")));
    then(schedule)
        .anyMatch(row -> row.startsWith("12-001,video,standard,2027-06-01T19:00:00+02:00"));
  }

  @Test
  void leadsToTheOptionThatSettlesADoubt() {
    page.navigate("/imports/new");
    choose("hours.csv", "Cell\t0\t1\t2\t3\n<b>A</b>\t1,234\t1,500\t2,000\t1,100\n".getBytes(UTF_8));
    assertThat(page.locator("#refusal")).containsText("may be a fraction or thousands");
    review("import-refused");

    page.locator("#refusal a").click();
    assertThat(page.locator("#decimal_mark")).isFocused();
    page.locator("#decimal_mark").selectOption("point");

    assertThat(result()).containsText("<b>A</b>, against its estimated capacity");
    then(chartCsv("load-curve")).contains("02:00,1600,400,2000");
  }

  @Test
  void sendsTheFilesAgainToAServerThatLacksTheDraft() {
    expectRefusal(409);
    page.navigate("/imports/new");
    choose("usage.csv.gz", Samples.gzip(Exports.usage().getBytes(UTF_8)));
    page.locator("#day").selectOption("2024-03-15");
    assertThat(result()).containsText("users at 09:00");

    // A person has one draft, so this puts the page's out of reach, as another server would.
    server.api().given().body("cell,hour,users\nA,8,5").post("/api/imports/load?dry_run");

    then(server.api().get("/api/scenarios/" + save()).getInt("people"))
        .isEqualTo(Exports.SUBSCRIBERS / 2);
  }
}
