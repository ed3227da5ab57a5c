package offpeak.e2e.runs;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.formats.ScenarioFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.testing.TwoCells;
import org.junit.jupiter.api.Test;

class RunJourneyIT extends BrowserTest {

  @Test
  void startsReadsAndExportsARun() throws IOException {
    long scenario = TwoCells.upload(server.api(), "Two cells");
    page.navigate("/runs/new?scenario=" + scenario);
    review("run-start");
    page.locator("#more-offer summary").click();
    page.getByLabel("Discount levels").fill("0, 50");
    page.getByLabel("Budget a day").fill("plenty");
    expectRefusal(400);
    button("Start run").click();
    assertThat(page.locator(".notice.error")).containsText("but is \"plenty\"");
    assertThat(page.getByLabel("Discount levels")).hasValue("0, 50");

    page.getByLabel("Budget a day").fill("none");
    button("Start run").click();

    assertThat(page.locator("#answer"))
        .hasText(
            "On this one day, these discounts cut the overload from 4 to 0 user-slots, and cut"
                + " poor service from 14 to 0 user-slots. They cost 6.00 EUR, which is 50% of"
                + " revenue.");
    assertThat(page.locator("#trust")).containsText("On other days they will be lower");
    assertThat(page.locator("#figure-peak-to-average")).containsText("2.37 → 1.42");
    review("run");
    link("Maps").click();
    assertThat(page.locator("#worst-cells tbody tr").first()).containsText("14 → 8");
    assertThat(chartCsv("day-with")).contains("08:00,8,0,8,8,8,4,10", "16:00,0,6,6,6,6,4,10");
    assertThat(chartCsv("satisfaction-without"))
        .contains("North,08:00,10,14,0.685,8,0.98,0")
        .anyMatch(line -> line.startsWith("\"'" + TwoCells.SOUTH));
    review("run-maps");

    button("Export").click();
    page.getByLabel("First date").fill("2027-03-27");
    page.getByLabel("Last date").fill("2027-03-28");
    button("Preview").click();
    assertThat(page.locator("#row-count")).hasText("2 rows");
    assertThat(page.locator("#preview")).containsText("2027-03-28 16:00 +02:00");
    assertThat(Files.readAllLines(download(button("Download CSV"))))
        .endsWith(
            "North,download,standard,2027-03-27T16:00:00+01:00,2027-03-28T00:00:00+01:00,50,1,EUR",
            "North,download,standard,2027-03-28T16:00:00+02:00,2027-03-29T00:00:00+02:00,50,1,EUR");
    review("run-export");
  }

  @Test
  void aClickOpensACellAndTheAddressHoldsTheView() {
    long scenario = TwoCells.upload(server.api(), "Views");
    page.navigate("/runs/" + server.api().solve(scenario, TwoCells.HALF_PRICE) + "?part=cells");
    Locator shown = page.locator("#cell-name");
    assertThat(shown).hasText("North");

    clickAt("satisfaction-with", 0.8, 0.8);
    assertThat(shown).hasText(TwoCells.SOUTH);
    page.reload();
    assertThat(shown).hasText(TwoCells.SOUTH);
    clickAt("places-with", 0.5, 0.07);
    assertThat(shown).hasText("North");
    page.goBack();
    assertThat(shown).hasText(TwoCells.SOUTH);

    page.locator("#slot").press("ArrowRight");
    assertThat(page.locator("#slot-time")).hasText("16:00");
    assertThat(page).hasURL(Pattern.compile("slot=2"));
    assertThat(chartCsv("places-with")).contains("North,48.9,2.3,16:00,10,0,6,50");
  }

  @Test
  void offersAnIdenticalRunAndKeepsNamesAndNotes() {
    long scenario = TwoCells.upload(server.api(), "Twice");
    long run = server.api().solve(scenario, TwoCells.HALF_PRICE);
    page.navigate("/runs/" + run + "?part=settings");
    page.locator("#name").fill("<i>100%</i> half");
    page.locator("#note").fill("Try it in March");
    button("Save name and note").click();
    assertThat(page.locator("h1")).containsText("<i>100%</i> half");

    button("Run again with changes").click();
    assertThat(page.getByLabel("Budget a day")).hasValue("none");
    button("Start run").click();
    button("Open that run").click();
    assertThat(page).hasURL(server.url() + "/runs/" + run);
    link("Settings").click();
    assertThat(page.locator("#note")).hasValue("Try it in March");

    page.navigate("/runs");
    page.getByLabel("Search").first().fill("100%</I>");
    page.keyboard().press("Enter");
    assertThat(page.locator("tbody tr")).hasCount(1);
    assertThat(page.locator("tbody tr")).containsText("4 → 0");
    review("runs");

    link("<i>100%</i> half").click();
    link("Settings").click();
    page.onceDialog(Dialog::accept);
    button("Delete the run").click();
    page.waitForURL("**/scenarios/" + scenario);
    server.api().given().get("/api/runs/" + run).then().statusCode(404);
  }

  @Test
  void theCeilingComesWithItsGapAndAWarningAndALongRunCanBeCancelled() throws IOException {
    ByteArrayOutputStream city = new ByteArrayOutputStream();
    ScenarioFile.write(City.generate(CityOptions.DEFAULT.withSize(60, 3000)), city);
    long scenario = server.api().upload(city.toByteArray());
    page.navigate(
        "/runs/" + server.api().solve(scenario, "{\"method\": \"optimal\", \"days\": 5}"));

    assertThat(page.locator("#plan")).containsText("The proven gap is");
    assertThat(page.locator("#trust")).containsText("of the list price");
    link("Maps").click();
    button("Next").click();
    assertThat(page.locator("#map-pages")).containsText("Cells 51 to 60 of 60");
    assertThat(chartCsv("discount-map")).hasSize(1 + 60 * 24);

    server.api().start(scenario, "{\"days\": 10000}");
    page.navigate("/runs?scenario=" + scenario);
    page.locator("td.name a").first().click();
    assertThat(page.locator("#progress")).containsText("done");
    button("Cancel the run").click();
    assertThat(page.locator("h1")).containsText("Cancelled");
  }

  /** Clicks a chart at shares of its width and height, from the top left. */
  private void clickAt(String chart, double across, double down) {
    Locator plot = page.locator("#" + chart + "[data-drawn] .plot");
    BoundingBox box = plot.boundingBox();
    plot.click(new Locator.ClickOptions().setPosition(across * box.width, down * box.height));
  }
}
