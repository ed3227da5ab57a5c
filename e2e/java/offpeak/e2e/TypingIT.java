package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import offpeak.e2e.support.BrowserTest;
import offpeak.server.editing.StoredTown;
import org.junit.jupiter.api.Test;

/** What people type into forms, and what they are told. */
class TypingIT extends BrowserTest {
  private final StoredTown town = StoredTown.upload(server.api());

  @Test
  void aDecimalCommaIsReadOrRefusedAsItIsTyped() {
    page.navigate(town.page("/contracts/entry"));
    page.locator("#id").fill("gold");
    page.locator("#weight").fill("2,500");
    assertThat(page.locator("#weight-remark")).containsText("Write 2500 or 2.5");
    page.locator("#weight").fill("");
    page.locator("#weight").pressSequentially("2,5");
    assertThat(page.locator("#weight-remark")).hasText("Read as 2.5.");
    page.locator("#weight").press("Enter");
    page.waitForURL("**/contracts?*");

    assertEquals(
        2.5,
        server
            .api()
            .get("/api" + town.page("/contracts"))
            .getDouble("find { it.id == 'gold' }.weight"));
  }

  @Test
  void anImplausibleBudgetIsQuestionedAndARefusalStandsBesideItsField() {
    expectRefusal(400);
    page.navigate("/runs/new?scenario=" + town.id());
    page.locator("#budget").fill("0,05%");
    page.locator("#budget").press("Enter");
    assertThat(page.locator("#budget-remark")).containsText("For 5% of revenue, type 5%.");
    review("doubted-budget");

    page.locator("#budget").fill("plenty");
    page.locator("#budget").press("Enter");
    assertThat(page.locator(".notice.error")).containsText("plenty");
    assertThat(page.locator("#budget-remark")).containsText("plenty");
    assertThat(page.locator("#budget")).hasAttribute("aria-invalid", "true");
    assertThat(page.locator("#budget")).isFocused();
    review("refused-budget");
  }

  @Test
  void scriptsShowAndReadNumbersAsTheServerDoes() throws IOException {
    page.navigate(town.page("/contracts"));
    for (List<String> row : table("figures.txt")) {
      Object shown =
          page.evaluate(
              """
              async (value) => {
                const { number, percent, money, counted } = await import("/static/js/format.js");
                return [number(value), percent(value), money(value, "EUR"), counted(value, "cell")]
                  .map((text) => text.replace("\\u00a0", " "));
              }""",
              Double.valueOf(row.get(0)));
      assertEquals(row.subList(1, 5), shown);
    }
    for (List<String> row : table("typed-numbers.txt")) {
      Object read =
          page.evaluate(
              "async (text) => String((await import('/static/js/typed.js')).typedNumber(text))",
              row.get(0));
      assertEquals(row.get(1).isEmpty() ? "NaN" : row.get(1), read, row.get(0));
    }
  }

  private static List<List<String>> table(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources", name)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
        .toList();
  }
}
