package offpeak.e2e.playground;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.testing.Scenarios;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class SteppingIT extends BrowserTest {

  @Test
  void greedyDescendsAsInThePaper() {
    page.navigate("/playground/algorithms");
    assertThat(page.locator("#loads")).hasText("Loads: (5, 2, 0) → (4, 2, 1)");
    assertThat(page.locator("#objective")).hasText("−29 → −21");
    assertThat(page.locator("#drawing .path > text")).hasText(new String[] {"−2", "−1"});
    assertThat(page.locator("#movers li").first())
        .hasText("Customer 3 leaves slot 1 for slot 2, and gains 2.00 EUR.");
    review("playground-greedy");

    button("Next").click();
    assertThat(page.locator("#loads")).hasText("Loads: (4, 2, 1) → (3, 2, 2)");
    page.keyboard().press("ArrowRight");
    assertThat(page.locator("#position")).hasText("Done after 2 moves");
    assertThat(page.locator("#prices li"))
        .hasText(new String[] {"slot 1: 0.50 EUR", "slot 3: 0.50 EUR"});
    Assertions.assertThat(chartCsv("descent"))
        .containsExactly("moves,objective,overload", "0,-29,0", "1,-21,0", "2,-17,0");
    assertThat(page).hasURL(Pattern.compile("step=2"));
    page.reload();
    assertThat(page.locator("#objective")).hasText("−17");

    page.locator("#start").fill("3 3 1");
    button("Restart").click();
    assertThat(page.locator("#objective")).hasText("−19 → −17");
    assertThat(page.locator("#drawing .arc")).hasCount(5);
  }

  @Test
  void majorizationShowsItsTestAndSaysWhereItDoesNotApply() {
    page.navigate("/playground/algorithms?method=majorization");
    assertThat(page.locator("#drawing .test")).hasText(new String[] {"5 = 5", "7 = 7", "7 = 7"});
    assertThat(page.locator("#candidates tr").last()).containsText("Fails the test");
    button("Play").click();
    assertThat(page.locator("#position")).hasText("Done after 2 moves");
    assertThat(page.locator("#drawing .test")).hasText(new String[] {"3 < 5", "5 < 7", "7 = 7"});
    review("playground-majorization");

    expectRefusal(400);
    long id = server.api().upload(Scenarios.random(2).cells(4).slots(6).customers(60).build());
    page.navigate("/playground/algorithms?method=majorization&scenario=" + id);
    assertThat(page.locator(".refusal")).containsText("needs one cell, but there are 4");
    page.locator("[value=greedy]").check();
    assertThat(page.locator("#position")).containsText("Move 1 of");
    page.locator("#steps [type=range]").press("End");
    assertThat(page.locator("#story")).containsText("searches in another way, also reaches");
  }
}
