package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Scenario;
import offpeak.testing.Api;
import offpeak.testing.Towns;
import offpeak.testing.Towns.Site;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ComparingIT extends BrowserTest {
  private static final Api API = Api.admin();

  private static long nothing;
  private static long relief;

  @BeforeAll
  static void solve() {
    long town = API.upload(Towns.town("Compared town", Towns.SITES));
    nothing = API.solve(town, Towns.NOTHING);
    relief = API.solve(town, Towns.RELIEF);
  }

  @Test
  void anAnalystPicksTwoRunsAndReadsWhatDiffers() throws IOException {
    page.navigate("/compare?runs=" + nothing);
    assertThat(button("Compare the ticked runs")).isDisabled();
    page.getByLabel("Search").fill("Compared town");
    button("Search").click();
    assertThat(page.locator("#choices tbody tr")).hasCount(2);
    review("compare-choose");
    page.getByLabel("Compare Relief").check();
    button("Compare the ticked runs").click();

    assertThat(page).hasURL(Pattern.compile("/compare\\?runs=" + nothing + "," + relief + "$"));
    assertThat(page.locator("#answer"))
        .containsText("B (Relief) leaves 6 fewer user-slots over capacity");
    assertThat(page.locator("#figure-overload .mean")).hasText(new String[] {"6", "0"});
    assertThat(page.locator("#figure-overload .difference")).hasText("−6 (−100%) better");
    assertThat(page.locator("#figure-spend .mean")).hasText(new String[] {"0.00 EUR", "16.00 EUR"});
    assertThat(chartCsv("compared-spend")).contains(relief + ",Relief,16,16,16,16,EUR");
    assertThat(Files.readString(download(page.locator("#table-csv"))))
        .contains("Overload,user-slots,6,0");

    assertThat(page.locator(".settings tr:not(.heading):visible th")).hasText("Budget a day");
    assertThat(page.locator("#figure-overload_without")).isHidden();

    link("Make baseline: B").click();
    assertThat(page.locator("#figure-overload .difference")).hasText("+6 worse");
    assertThat(page.getByLabel("Only what differs")).isChecked();
    page.getByLabel("Only what differs").uncheck();
    assertThat(page.locator("#figure-overload_without")).isVisible();
  }

  @Test
  void theMapLeadsToACellsDayAndTheAddressHoldsBoth() {
    page.navigate("/compare?runs=" + nothing + "," + relief);
    page.getByLabel("Difference in").selectOption("users");
    assertThat(page.locator("#map-summary"))
        .hasText("The runs differ in 1 of 2 cells, by up to 8 users.");
    assertThat(chartCsv("difference-map")).contains("North,08:00,18,10,-8", "South,08:00,12,12,0");
    assertThat(chartCsv("overlaid-load")).contains("00:00,0,8,0", "08:00,18,10,18");
    assertThat(chartCsv("overlaid-discounts")).contains("00:00,0,20");

    page.getByLabel("Time:").press("ArrowRight");
    assertThat(page.locator("#slot-time")).hasText("08:00");
    assertThat(chartCsv("difference-places")).contains("North,45,5,08:00,18,10,-8");

    Locator map = page.locator("#difference-map .plot");
    map.click(new Locator.ClickOptions().setPosition(map.boundingBox().width / 2, 108));
    assertThat(page.locator("#cell-name")).hasText("South");
    page.reload();
    assertThat(page.locator("#cell-name")).hasText("South");
    assertThat(page.getByLabel("Difference in")).hasValue("users");
    assertThat(page.locator("#slot-time")).hasText("08:00");
  }

  @Test
  void runsOfAnotherScenarioComeWithWhatDiffersBetweenTheScenarios() {
    List<Site> sites = List.of(new Site("North", 36, 8), new Site("South", 100, 2));
    long upgraded = API.solve(API.upload(Towns.town("<b>Upgraded</b>", sites)), Towns.NOTHING);

    page.navigate("/compare?runs=%s,%s,%s".formatted(nothing, relief, upgraded));

    assertThat(page.locator(".page-head")).containsText("Compared town · <b>Upgraded</b>");
    assertThat(page.locator("#scenario-differences li")).containsText("capacity 12 → 36 users");
    assertThat(page.locator("#cell-facts")).containsText("the capacity is 12 (A, B) or 36 (C)");
    page.locator("#against").selectOption(String.valueOf(upgraded));
    assertThat(page.locator("#map-summary")).containsText("by up to 100% of capacity");
    review("compare");
  }

  @Test
  void aVisitorWithALinkSeesTheFiguresButNoCustomer() {
    Scenario crowded = Towns.town("Crowded", List.of(new Site("North", 12, 9)));
    long other = API.solve(API.upload(crowded), Towns.NOTHING);
    page.navigate("/compare?runs=" + nothing + "," + other);
    assertThat(page.locator("#scenario-differences")).containsText("movable in North");
    Map<String, Object> saved = Map.of("name", "Growth", "runs", List.of(nothing, other));
    long id = API.json(saved).post("/api/comparisons").jsonPath().getLong("id");
    String link = API.json(Map.of()).post("/api/links?comparison=" + id).path("url");

    Page visitor = signedOutPage(server.url());
    visitor.navigate(link);

    assertThat(visitor.locator("#figure-overload .mean")).hasText(new String[] {"6", "7"});
    assertThat(visitor.locator("#map-summary")).containsText("Left out: 1 cell");
    assertThat(visitor.locator("#cell-name")).hasText("North");
    assertThat(visitor.content()).contains("Crowded").doesNotContain("movable in");
  }

  @Test
  void largeScenariosArePagedAndComparedAfterThePageHasCome() {
    CityOptions city = CityOptions.DEFAULT.withSize(500, 6000);
    String quick = "{\"method\": \"load-rule\", \"levels\": [0], \"days\": 1}";
    long before = API.solve(API.upload(City.generate(city)), quick);
    long after = API.solve(API.upload(City.generate(city.withCapacityFactor(2))), quick);

    page.navigate("/compare?runs=" + before + "," + after);

    assertThat(page.locator("#scenario-differences")).containsText("Capacity of");
    button("Next").click();
    assertThat(page.locator("#map-pages span")).hasText("Cells 51 to 100 of 500");
    assertThat(chartCsv("difference-map")).hasSize(1 + 500 * 24);
  }
}
