package offpeak.e2e.playground;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.model.Behaviour;
import offpeak.model.Scenario;
import offpeak.testing.Scenarios;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A city's day. With the paper's five exact customers, every figure can be worked out by hand. */
class PaintingIT extends BrowserTest {

  @Test
  void paintMovesCustomersAndCanBeUndoneLinkedAndSaved() {
    openThePapersExample();
    page.getByLabel("15%").check();
    square(2).click();
    // At 0.75 off the third slot, customers 1 and 4 come to it and customer 2 is paid anyway.
    assertThat(page.locator("#spend")).hasText("2.25 EUR");
    assertThat(page.locator("#gain")).hasText("+2");
    assertThat(page.locator("#moved")).hasText("2");
    assertThat(page.locator("#readout")).containsText("15% off · 1 → 3 users");
    assertThat(page.locator("#reasons")).containsText("0.75 EUR off lifts 0 to 0.75");
    Assertions.assertThat(chartCsv("cell-day")).contains("A,00:00,3,2,5", "A,16:00,1,3,5");
    Assertions.assertThat(download(page.locator("#grid-csv")))
        .content(UTF_8)
        .containsPattern("A,16:00,5,1,3,[\\d.]+,[\\d.]+,15");

    drag(square(0), square(1));
    assertThat(page.locator("#grid td")).hasText(new String[] {"15", "15", "15"});
    assertThat(page.locator("#spend")).hasText("5.25 EUR");
    assertThat(page.locator("#moved")).hasText("0");
    button("Undo").click();
    assertThat(page.locator("#spend")).hasText("2.25 EUR");
    page.keyboard().press("Control+z");
    assertThat(page.locator("#spend")).hasText("0.00 EUR");
    button("Redo").click();

    page.getByLabel("Demand").fill("2");
    assertThat(page.locator("#spend")).hasText("4.50 EUR");
    assertThat(page).hasURL(Pattern.compile("demand=2.*#paint="));
    page.reload();
    assertThat(page.locator("#gain")).hasText("+8");

    button("Save as a run").click();
    page.getByLabel("Name").fill("Late <b>discount</b>");
    button("Save").click();
    assertThat(page.locator("h1")).containsText("Late <b>discount</b>");
    long run = Long.parseLong(page.url().replaceAll(".*/runs/(\\d+).*", "$1"));
    Assertions.assertThat(server.api().awaitEnd(run).getDouble("summary.simulated.gain.mean"))
        .isEqualTo(8);
    page.navigate("/playground?run=" + run);
    assertThat(page.locator("#spend")).hasText("4.50 EUR");
  }

  @Test
  void anAnswerThatComesLateIsNeverShown() {
    openThePapersExample();
    List<Route> held = new ArrayList<>();
    page.route(
        "**/api/playground/evaluation*",
        route -> {
          if (held.isEmpty()) {
            held.add(route);
          } else {
            route.resume();
          }
        });
    square(2).focus();
    page.keyboard().press("Space");
    page.waitForCondition(() -> !held.isEmpty());
    assertThat(page.locator("#day")).hasAttribute("data-state", "pending");
    page.keyboard().press("1");
    page.keyboard().press("Shift+ArrowLeft");
    assertThat(page.locator("#grid td")).hasText(new String[] {"", "10", "10"});
    assertThat(page.locator("#spend")).hasText("2.50 EUR");

    held.get(0).resume();
    page.waitForCondition(() -> held.get(0).request().failure() != null);
    assertThat(page.locator("#spend")).hasText("2.50 EUR");
  }

  @Test
  void aMethodFillsInTheCityAndTheDayPlays() {
    page.navigate("/playground?preset=stadium");
    assertThat(page.locator("#readout")).containsText("Stadium at 20:00");
    assertThat(page.locator("#map-with .came")).hasCount(0);

    button("Fill in robust").click();
    assertThat(page.locator("#standing"))
        .hasText("Yours reaches 100% of robust's relief, within the budget.");
    assertThat(row("yours").locator(".relief"))
        .hasText(row("robust").locator(".relief").innerText());
    assertThat(page.locator("#poorly-served .better")).isVisible();
    assertThat(page.locator("#map-with .left").first()).isVisible();
    assertThat(row("majorization")).containsText("one cell, but there are 43");

    button("Next who moves").click();
    assertThat(page).hasURL(Pattern.compile("customer="));
    assertThat(page.locator("#reasons")).containsText("Gives up");
    assertThat(page.locator("#scoreboard")).hasAttribute("data-state", "ready");
    review("playground-day");

    button("Play").click();
    assertThat(page.locator("#time")).hasText("23:00");
    assertThat(page.locator("#map-with .came").first()).isVisible();
  }

  private void openThePapersExample() {
    Scenario example = Scenarios.fiveCustomers();
    Scenario exact = example.withNetwork(example.network().withBehaviour(Behaviour.EXACT));
    page.navigate("/playground?scenario=" + server.api().upload(exact));
    assertThat(page.locator("#spend")).hasText("0.00 EUR");
  }

  private void drag(Locator from, Locator to) {
    from.hover();
    page.mouse().down();
    to.hover();
    page.mouse().up();
  }

  private Locator square(int node) {
    return page.locator("#grid td[data-node='" + node + "']");
  }

  private Locator row(String method) {
    return page.locator("#scoreboard [data-method='" + method + "']");
  }
}
