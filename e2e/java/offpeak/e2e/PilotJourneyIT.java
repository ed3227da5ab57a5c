package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.testing.Api;
import offpeak.testing.PilotCity;
import org.junit.jupiter.api.Test;

class PilotJourneyIT extends BrowserTest {
  private static final double WORK_MILLIS = 120_000;

  private final Api api = server.api();

  private void await(String selector) {
    page.locator(selector).waitFor(new Locator.WaitForOptions().setTimeout(WORK_MILLIS));
  }

  @Test
  void fromARunToTheMeasuredRevision() {
    long city = api.upload(PilotCity.before());
    page.navigate("/runs/" + api.solve(city, PilotCity.QUICK_RUN));
    link("Pilot").click();
    page.getByLabel("Treated cells").fill("10");
    review("pilot-start");
    button("Plan the pilot").click();
    await("#publish form");
    assertThat(page.locator("#answer")).containsText("This pilot is large enough");
    then(chartCsv("pilot-map")).filteredOn(row -> row.contains(",treated,")).hasSize(10);
    review("pilot-planned");

    String pilot = page.url().replaceAll(".*/", "");
    byte[] counters = PilotCity.counters(api, api.get("/api/pilots/" + pilot).getLong("run"));
    button("Import counters").click();
    page.locator("#files").setInputFiles(new FilePayload("pilot week.csv", "text/csv", counters));
    button("Save the scenario").click();
    button("Measure").click();
    await("#effects");
    assertThat(page.locator("#answer")).containsText("Load rose by");
    assertThat(page.locator("#reading")).containsText("which is more than was seen");
    then(chartCsv("pilot-dates")).hasSize(11);
    review("pilot-measured");

    button("Plan again with this behaviour").click();
    assertThat(page.locator("#adopted")).containsText("Revision 2");
    button("Next: run on revision 2").click();
    assertThat(page).hasURL(Pattern.compile("revision=2"));

    long again = api.solve(city, PilotCity.QUICK_RUN);
    page.navigate("/runs/" + again + "?part=evidence");
    assertThat(page.locator(".measured").first()).containsText("was measured in pilot " + pilot);
    page.navigate("/runs/" + again + "/stress-test");
    double low =
        api.get("/api/pilots/" + pilot).getDouble("measurement.behaviour.participation.low");
    assertThat(page.getByLabel("Participation")).hasValue(String.valueOf(Math.round(100 * low)));
  }
}
