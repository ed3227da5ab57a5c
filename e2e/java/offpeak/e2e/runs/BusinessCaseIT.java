package offpeak.e2e.runs;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import offpeak.e2e.support.BrowserTest;
import offpeak.testing.Api;
import offpeak.testing.Towns;
import offpeak.testing.Towns.Site;
import org.junit.jupiter.api.Test;

class BusinessCaseIT extends BrowserTest {
  private final Api api = server.api();

  /** Discounts relieve North. East is too full even without those who can move. */
  private final long town =
      api.upload(
          Towns.town(
              "Town with a case",
              List.of(
                  new Site("North", 12, 8), new Site("South", 100, 2), new Site("East", 8, 1))));

  @Test
  void fromTheEvidenceThroughTheCaseToARunForTheCellsThatCanBeSaved() throws IOException {
    long run = api.solve(town, Towns.RELIEF);
    page.navigate("/runs/" + run + "?part=evidence");
    button("Next: the business case").click();
    assertThat(page.locator("#recommendation")).containsText("It cannot be told yet");

    button("Give your amounts").click();
    page.getByLabel("Upgrade cost").fill("5000");
    button("Save").click();
    page.waitForURL(Pattern.compile("\\?"));
    page.navigate("/runs/" + run + "/case");
    assertThat(page.locator("#recommendation"))
        .containsText("Do not do this: the discounts lose 840");
    assertThat(download(button("Download as one file"))).content().contains("Do not do this");
    assertThat(printedPages(page)).isBetween(1L, 2L);
    review("business-case");

    button("Next: see which cells need an upgrade").click();
    assertThat(page.locator("#upgrades .badge"))
        .hasText(new String[] {"Relieved", "Needs an upgrade anyway"});
    page.locator("#upgrades th a[href*='=cell']").click();
    assertThat(page.locator("#upgrades tbody th")).hasText(new String[] {"East", "North"});
    assertThat(download(button("Download CSV"))).content().contains("5000,EUR,relieved");
    assertThat(chartCsv("upgrade-map")).hasSize(4);
    assertThat(ImageIO.read(download(page.locator("#upgrade-map .image")).toFile()).getWidth())
        .isGreaterThan(600);
    review("upgrades");
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.locator("main :is(form, button):visible")).hasCount(0);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

    button("Aim a run at 1 cell").click();
    assertThat(page.locator("h1")).containsText("Aimed at 1 cell");
    String aimed = page.url().substring(page.url().lastIndexOf('/') + 1);
    assertThat(api.get("/api/runs/{id}", aimed).getList("settings.target_cells", String.class))
        .containsExactly("North");

    Page director = holderOfLinkTo("run=" + run);
    director.locator(".tabs").getByText("Business case").click();
    assertThat(director.locator("#recommendation")).containsText("Do not do this");
    director.locator(".tabs").getByText("Upgrades").click();
    assertThat(director.locator("#upgrade-map[data-drawn]")).isVisible();
    assertThat(director.locator("main form")).hasCount(0);
  }

  @Test
  void aFrontierRecommendsABudgetAndIsSharedByLink() {
    String request = "{\"budgets\": [0, 16], \"levels\": [0, 20], \"days\": 3}";
    long study =
        api.json(request).post("/api/scenarios/{id}/frontier", town).jsonPath().getLong("id");
    page.navigate("/studies/" + study);
    assertThat(page.locator("#advice")).containsText("start with a budget of 16 EUR a day");
    assertThat(page.locator("#advice")).containsText("off-peak rule does not reach that relief");
    assertThat(api.get("/api/studies/{id}/frontier", study).getInt("recommendation.budget"))
        .isEqualTo(16);
    assertThat(page.getByText("Share outside the team")).isVisible();

    Page director = holderOfLinkTo("study=" + study);
    assertThat(director.locator("#advice")).containsText("16 EUR a day");
    assertThat(director.locator("#gain-curve[data-drawn], #relief-curve[data-drawn]")).isVisible();
    review(director, "shared-study");
    director.locator("#points a[id^=open]").first().click();
    assertThat(director.locator(".notice").first()).containsText("this run through a shared link");
  }

  private Page holderOfLinkTo(String subject) {
    Page visitor = signedOutPage(server.url());
    visitor.navigate(api.json("{}").post("/api/links?" + subject).jsonPath().getString("url"));
    return visitor;
  }

  private static long printedPages(Page shown) {
    byte[] pdf = shown.pdf(new Page.PdfOptions().setPreferCSSPageSize(true));
    String text = new String(pdf, StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(text).results().count();
  }
}
