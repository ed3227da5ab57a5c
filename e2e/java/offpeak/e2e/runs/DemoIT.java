package offpeak.e2e.runs;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import io.restassured.path.json.JsonPath;
import java.nio.file.Path;
import java.util.Map;
import offpeak.e2e.support.BrowserTest;
import offpeak.server.web.Figures;
import offpeak.testing.PilotCity;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.Test;

/** What a newcomer sees first. It also takes the README's picture, which e2e/screenshot copies. */
class DemoIT extends BrowserTest {

  @Test
  void theDemoRunShowsTheFiguresOfItsBacktest() {
    try (TestServer fresh =
        TestServer.server()
            .environment("OFFPEAK_DEMO", "true")
            .javaOptions("-XX:TieredStopAtLevel=4")
            .start()) {
      fresh.api().awaitSuccess(1);
      page = signedOutPage(fresh.url());
      page.setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + fresh.adminToken()));
      read(fresh.api().get("/api/runs/1/result"));

      fresh.api().awaitSuccess(PilotCity.awaitJob(fresh.api(), 1).getLong("run"));
      link("Pilot").click();
      link("Simulated pilot 1").click();
      assertThat(page.locator("#simulated")).containsText("This pilot is simulated");
      assertThat(page.locator("#answer")).containsText("Load rose by");
      review("pilot-demo");
    }
  }

  private void read(JsonPath result) {
    page.setViewportSize(1360, 900);
    page.navigate("/runs/1");

    assertThat(page.locator(".crumbs")).containsText("Demo city");
    assertThat(page.locator("#answer")).containsText("On a new day");
    assertThat(page.locator("#figure-overload .after"))
        .hasText(Figures.number(result.getDouble("backtest.overload.mean")));
    assertThat(page.locator("#figure-spend .after"))
        .hasText(Figures.money(result.getDouble("backtest.spend.mean"), "EUR"));
    assertThat(page.locator("#standing")).containsText("the off-peak rule");
    assertThat(page.locator(".chart[data-drawn]")).hasCount(1);
    page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/demo.png")));

    link("Evidence").click();
    assertThat(page.locator("#backtest h2")).containsText("15 dates");
    assertThat(page.locator("#backtest tbody tr")).hasCount(3);
    assertThat(page.locator("#backtest .chart[data-drawn]")).hasCount(2);
    review("run-evidence");
  }
}
