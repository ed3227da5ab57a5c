package offpeak.e2e.runs;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import io.restassured.path.json.JsonPath;
import java.nio.file.Path;
import offpeak.e2e.support.BrowserTest;
import offpeak.server.web.Figures;
import org.junit.jupiter.api.Test;

/** What a newcomer sees first. It also takes the README's picture, which e2e/screenshot copies. */
class DemoIT extends BrowserTest {

  @Test
  void theDemoRunShowsTheFiguresOfItsResult() {
    JsonPath result = server.api().get("/api/runs/1/result");

    page.setViewportSize(1360, 1320);
    page.navigate("/runs/1");

    assertThat(page.locator(".crumbs")).containsText("Demo city");
    assertThat(page.locator("#figure-overload .after"))
        .hasText(Figures.number(result.getDouble("simulated.overload.mean")));
    assertThat(page.locator("#figure-spend .after"))
        .hasText(Figures.money(result.getDouble("simulated.spend.mean"), "EUR"));
    assertThat(page.locator(".chart[data-drawn]")).hasCount(9);
    page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/demo.png")));
  }
}
