package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.testing.Api;
import offpeak.testing.Towns;
import offpeak.testing.Towns.Site;
import org.junit.jupiter.api.Test;

class StudiesIT extends BrowserTest {
  /** Where the chart has drawn its first method's last point. */
  private static final String LAST_POINT =
      """
      async (plot) => {
        const { getInstanceByDom } = await import("/_static/echarts/dist/echarts.esm.min.js");
        const chart = getInstanceByDom(plot);
        return chart.convertToPixel({ seriesIndex: 0 }, chart.getOption().series[0].data.at(-1));
      }
      """;

  private final Api api = server.api();
  private final long town = api.upload(Towns.town("Studied town", Towns.SITES));

  @Test
  void aFrontierIsDrawnAndItsPointsOpenRuns() {
    expectRefusal(400);
    page.navigate("/studies/new?scenario=" + town + "&from=" + api.solve(town, Towns.RELIEF));
    assertThat(page.getByLabel("Discount levels")).hasValue("0, 20");
    page.getByLabel("Values of the budget").fill("0, plenty");
    button("Start the runs").click();
    assertThat(page.locator(".notice.error")).containsText("plenty");
    assertThat(page.getByLabel("Values of the budget")).hasValue("0, plenty");
    review("study-new");
    page.getByLabel("Values of the budget").fill("0, 16");
    button("Start the runs").click();

    assertThat(page.locator("#state")).hasText("Succeeded");
    assertThat(page.locator("#points .overload"))
        .hasText(new String[] {"6 → 6", "6 → 6", "6 → 6", "6 → 0", "6 → 6", "6 → 6"});
    assertThat(page.locator("#answer")).containsText("With a budget of 16.00 EUR");
    assertThat(chartCsv("overload-curve"))
        .hasSize(7)
        .anyMatch(row -> row.endsWith(",robust,16,16,0,0,0"));
    review("study");

    Locator plot = page.locator("#gain-curve .plot");
    List<?> at = (List<?>) plot.evaluate(LAST_POINT);
    plot.click(
        new Locator.ClickOptions()
            .setPosition(((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue()));
    assertThat(page.locator("h1")).containsText("Relief");
  }

  @Test
  void aSweepOverParticipationReplaysARun() {
    long run = api.solve(town, Towns.RELIEF);
    page.navigate("/runs/" + run + "/stress-test");
    button("Sweep a whole range").click();
    page.getByLabel("Values of the participation").fill("0, 100");
    button("Start the runs").click();

    assertThat(page.locator("#points .overload")).hasText(new String[] {"6 → 6", "6 → 0"});
    assertThat(page.locator("#answer")).containsText("gains from 0 points (participation 0%) to");
    assertThat(link("run " + run)).isVisible();
    page.getByLabel("Compare Replay at 0%").check();
    page.getByLabel("Compare Replay at 100%").check();
    button("Compare the ticked runs").click();
    assertThat(page.locator(".settings .departs")).hasText("100%");
  }

  @Test
  void aSweepIsCancelledAndDeleted() {
    page.navigate("/studies/new?scenario=" + api.upload(City.generate(CityOptions.DEFAULT)));
    page.locator("[name=setting][value=overload_penalty]").check();
    assertThat(page.locator("#overload_penalty")).isHidden();
    page.getByLabel("Simulated days").fill("10000");
    page.getByLabel("Name").fill("A long sweep");
    button("Start the runs").click();

    assertThat(page.locator("#progress")).containsText("of 15 runs done");
    button("Cancel the rest").click();
    assertThat(page.locator("#state")).hasText("Cancelled");
    page.onceDialog(dialog -> dialog.accept());
    button("Delete the study").click();
    assertThat(page).hasURL(Pattern.compile("/studies$"));
    assertThat(link("A long sweep")).hasCount(0);
  }

  @Test
  void aStressTestShowsWhatIsLeftOfTheGain() {
    expectRefusal(400);
    long run = api.solve(town, Towns.RELIEF);
    long elsewhere = api.upload(Towns.town("Elsewhere", List.of(new Site("West", 9, 1))));
    long busier = api.upload(Towns.town("Busier", List.of(new Site("North", 12, 15))));
    page.navigate("/runs/" + run);
    page.getByText("Explore").click();
    link("Stress test").click();

    page.getByLabel("Participation").fill("0");
    button("Start the test").click();
    assertThat(page.locator("#tests .kept")).hasText(new String[] {"100%", "0%"});

    page.locator("#scenario").selectOption(String.valueOf(elsewhere));
    button("Start the test").click();
    assertThat(page.locator(".notice.error")).containsText("it has no cell \"North\"");
    assertThat(page.locator("#scenario")).hasValue(String.valueOf(elsewhere));

    page.locator("#scenario").selectOption(String.valueOf(busier));
    button("Start the test").click();
    assertThat(page.locator("#tests .overload")).hasText(new String[] {"6 → 0", "13 → 3", "6 → 6"});
    assertThat(page.locator("#tests .spend").nth(1)).containsText("88% over budget");
    review("stress-test");
    button("Compare the ticked runs").click();
    assertThat(page.locator("#figure-spend .mean"))
        .hasText(new String[] {"16.00 EUR", "30.00 EUR"});
  }
}
