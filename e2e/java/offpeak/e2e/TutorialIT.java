package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import offpeak.generator.SampleExport;
import offpeak.testing.DatedTown;
import org.junit.jupiter.api.Test;

/** The tutorial with the default choices. It also takes the pictures that e2e/screenshot copies. */
class TutorialIT extends TeamJourney {

  @Test
  void theSampleBecomesAPublishedTariffWithItsBusinessCase() throws IOException {
    signIn(team.join("owner"), "/");
    page.setViewportSize(1280, 860);
    button("Import your data").click();
    page.locator("#files").setInputFiles(SampleExport.FILE);
    assertThat(page.locator("#result:not(.stale)")).containsText("ready for planning");
    page.locator("#load-curve[data-drawn]").scrollIntoViewIfNeeded();
    picture("import");
    button("Save the scenario").click();

    assertThat(page.locator("#steps")).containsText("14 dates");
    assertThat(page.locator("#recurrence")).containsText("day after day");
    picture("scenario");
    review("scenario-dates");
    button("Plan a tariff").click();
    button("Start run").click();
    page.waitForURL(Pattern.compile("/runs/\\d+$"));
    server.api().awaitSuccess(Long.parseLong(page.url().replaceAll(".*/", "")));

    assertThat(page.locator("#answer")).containsText("On a new day");
    assertThat(page.locator("#network-day[data-drawn]")).isVisible();
    picture("answer");
    tab("Business case");
    assertThat(page.locator("#recommendation")).isVisible();
    picture("case");

    tab("Publish and share");
    page.getByLabel("First date").fill("2099-03-02");
    page.getByLabel("Last date").fill("2099-03-08");
    button("Propose the schedule").click();
    assertThat(page.locator("#evidence")).containsText("On a new day");
    page.onceDialog(dialog -> dialog.accept());
    page.locator("button", new Page.LocatorOptions().setHasText("Approve")).click();
    then(Files.readString(download(button("Download CSV"))))
        .contains("2099-03-06T")
        .doesNotContain(",2099-03-08T");
  }

  @Test
  void aFiguresNameLeadsToTheGlossary() {
    page.navigate("/scenarios/" + server.api().upload(DatedTown.scenario()));
    page.locator("dt a.term").first().click();

    assertThat(page).hasURL(Pattern.compile("/help/glossary#overload$"));
    assertThat(page.locator("#overload + p")).containsText("beyond a cell's capacity");
    review("help");
  }

  private void tab(String name) {
    page.getByLabel("Parts of the run").getByText(name).click();
  }

  private void picture(String name) {
    page.screenshot(
        new Page.ScreenshotOptions()
            .setPath(Path.of("target/screenshots/tutorial-" + name + ".png")));
  }
}
