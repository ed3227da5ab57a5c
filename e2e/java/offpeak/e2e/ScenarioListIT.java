package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import offpeak.editing.Town;
import offpeak.formats.ScenarioFile;
import offpeak.server.editing.StoredTown;
import org.junit.jupiter.api.Test;

/** Making, finding and shelving scenarios, and what their first page tells. */
class ScenarioListIT extends TeamJourney {
  @Test
  void anAnalystUploadsClonesLabelsAndArchives() throws IOException {
    expectRefusal(400);
    signIn(team.join("analyst"), "/");
    button("Upload a scenario file").click();
    page.getByLabel("Name").fill("<b>Town</b>");
    upload("{\"format\": 1, \"slots\": ".getBytes(StandardCharsets.UTF_8));
    assertThat(page.locator(".notice.error")).containsText("town.json");
    assertThat(page.getByLabel("Name")).hasValue("<b>Town</b>");
    upload(StoredTown.file());
    assertThat(page.locator("h1")).hasText("<b>Town</b>");
    assertEquals(
        Town.scenario().withName("<b>Town</b>"), ScenarioFile.read(download(button("Download"))));

    button("Clone").click();
    assertThat(page.locator("h1")).hasText("<b>Town</b> (copy)");
    link("Rename").click();
    page.locator("#name").fill("Village");
    page.locator("#description").fill("After the harvest");
    page.locator("#tags").fill("Rural, 2027");
    button("Save labels").click();
    assertThat(page.locator(".description")).hasText("After the harvest");

    page.navigate("/");
    assertThat(page.locator("#scenarios strong")).hasText(new String[] {"Village", "<b>Town</b>"});
    review("scenarios");
    link("rural").click();
    assertThat(page.locator("#scenarios td.number")).hasText(new String[] {"3", "10", "4", "none"});
    link("Village").click();
    link("Rename").click();
    button("Archive").click();
    assertThat(button("Restore")).isVisible();
    page.navigate("/?q=harvest");
    assertThat(page.getByText("No scenario matches")).isVisible();
    link("Archived").click();
    link("Village").click();
    button("Restore").click();
    assertThat(link("Rename")).isVisible();
  }

  @Test
  void aViewerReadsTheCongestionAndTheAddressHoldsTheView() {
    StoredTown town = StoredTown.upload(team.join("analyst").api());
    signIn(team.join("viewer"), town.page(""));
    assertThat(page.locator("#verdict"))
        .hasText("Without discounts, 1 of 3 cells goes over capacity, most of all at 08:00.");
    assertThat(page.locator("#overload")).containsText("4 user-slots");
    assertThat(page.locator("#poorly-served")).containsText("14 user-slots 70%");
    assertThat(page.locator("#peak-to-average")).containsText("2.25×");
    assertThat(page.locator("#revenue")).containsText("60.00 EUR");
    assertThat(page.locator("#worst tbody tr").first()).hasText("centre 10 14 08:00 140% 4 14");
    assertEquals("08:00,4,10,14,,,3,10", chartCsv("cell-day").get(2));
    review("scenario");

    page.getByLabel("Colour by").selectOption("2");
    assertThat(page.locator("#bands")).isVisible();
    assertEquals("centre,48.1,2.1,08:00,14,10,critical", chartCsv("congestion-map").get(2));
    link("farm").click();
    page.locator("#slot").press("ArrowRight");
    page.reload();
    assertThat(page.locator("#cell-day strong")).hasText("The day of farm (capacity estimated)");
    assertThat(page.locator("#slot-time")).hasText("16:00");
    page.goBack();
    assertThat(page.locator("#cell-day strong")).hasText("The day of centre");

    link("Open this cell").click();
    assertThat(page.locator("#capacity")).isDisabled();
    assertThat(button("Save")).hasCount(0);
  }

  @Test
  void aGeneratedCityShowsItsCellsAPageAtATime() {
    page.navigate("/scenarios/new");
    review("new-scenario");
    page.locator("#cells").fill("60");
    page.locator("#customers").fill("120");
    page.locator("#dates").fill("");
    button("Generate").click();
    assertThat(page.locator("#facts")).containsText("60 cells · 120 people");
    page.locator("#map-pages").getByText("Next").click();
    assertThat(page.locator("#map-pages span")).hasText("Cells 51 to 60 of 60");
    assertEquals(1 + 60 * 24, chartCsv("congestion-map").size());

    link("Prices and people").click();
    link("Customers").click();
    button("Next").click();
    assertThat(page.locator(".pager span")).hasText("51 to 100 of 120");
    page.locator("#q").fill("k11");
    page.locator("#q").press("Enter");
    assertThat(page.locator("#customers tbody tr")).hasCount(11);
    review("customers");
  }

  private void upload(byte[] file) {
    page.getByLabel("Scenario file")
        .setInputFiles(new FilePayload("town.json", "application/json", file));
    button("Upload").click();
  }
}
