package offpeak.e2e.playground;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import org.junit.jupiter.api.Test;

class GeometryIT extends BrowserTest {
  /** The paper's example is drawn from −3 to 3. */
  private static final double REACH = 3;

  @Test
  void draggingThePricePointChangesChoicesAndShowsTies() {
    page.navigate("/playground/geometry");
    assertThat(page.locator("#discounts")).hasText("(1.25, 0.5, 0)");
    assertThat(page.locator("#loads")).hasText("(3, 3, 1)");
    assertThat(page.locator("#objective")).hasText("−19");
    assertThat(page.locator("#plane .best.region")).hasCount(3);

    dragTo(0.25, -0.75);
    assertThat(page.locator("#discounts")).hasText("(1, 0, 0.75)");
    assertThat(page.locator("#loads")).hasText("(3, 2, 2)");
    assertThat(page.locator("#verdict"))
        .containsText("No loads are better. The least discounts for (3, 2, 2) are (0.5, 0, 0.5).");

    page.keyboard().press("ArrowUp");
    assertThat(page.locator("#verdict"))
        .containsText("Customer 4 is tied, so the loads can be (3, 2, 2) or (3, 3, 1).");
    assertThat(page.locator("#people tbody .tied")).hasCount(2);
    assertThat(page.locator("#plane .here")).hasCount(2);
    review("playground-geometry");

    button("Go there: (2, 3, 2)").click();
    assertThat(page.locator("#discounts")).hasText("(0, 0, 0)");
    assertThat(page.locator("#loads")).hasText("(2, 3, 2)");
  }

  @Test
  void customersCanBeEditedAndTheAddressKeepsThem() {
    page.navigate("/playground/geometry");
    page.getByLabel("Preference of customer 1 for slot 3").fill("2");
    assertThat(page.locator("#loads")).hasText("(2, 3, 2)");
    button("Remove customer 5").click();
    assertThat(page.locator("#loads")).hasText("(2, 2, 2)");
    button("Add a customer").click();
    assertThat(page.locator("#plane .rays")).hasCount(5);
    assertThat(page).hasURL(Pattern.compile("customers=1_0_0_2(\\*[^*]+){3}\\*2_"));
    page.reload();
    assertThat(page.locator("#loads")).hasText("(3, 2, 3)");

    expectRefusal(400);
    page.getByLabel("Preference of customer 2 for slot 1").fill("9");
    assertThat(page.locator(".refusal"))
        .hasText("Customer 2: a preference must be from -5 to 5, but is 9.");
    button("Back to the paper's example").click();
    assertThat(page.locator("#loads")).hasText("(3, 3, 1)");
    assertThat(page.getByLabel("Preference of customer 2 for slot 1")).hasValue("0");
  }

  private void dragTo(double x, double y) {
    page.locator("#price-point").hover();
    page.mouse().down();
    BoundingBox frame = page.locator("#plane .frame").boundingBox();
    page.mouse()
        .move(
            frame.x + frame.width * (REACH + x) / (2 * REACH),
            frame.y + frame.height * (REACH - y) / (2 * REACH),
            new Mouse.MoveOptions().setSteps(4));
    page.mouse().up();
  }
}
