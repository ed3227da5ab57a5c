package offpeak.e2e.importing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import offpeak.e2e.support.BrowserTest;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** A scenario goes to a spreadsheet and comes back, one table or all. */
class TablesJourneyIT extends BrowserTest {
  private void choose(String name, String text) {
    page.locator("#files").setInputFiles(new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
  }

  @Test
  void replacesOneTableAndImportsTheWorkbook() throws IOException {
    long id = server.api().upload(Scenarios.fiveCustomers());
    page.navigate("/imports/new?scenario=" + id);
    String contracts = Files.readString(download(link("contracts.csv")));

    choose("contracts.csv", contracts + "gold,heavy,1");
    assertThat(page.locator("#refusal")).containsText("line 3: weight is not a number");
    choose("contracts.csv", contracts + "gold,3,1");
    assertThat(page.locator("#changes")).containsText("gold");
    review("tables");
    button("Save as a new revision").click();
    assertThat(page.locator("#saved")).containsText("Saved as revision 2");

    Path workbook = download(button("Excel workbook"));
    page.navigate("/imports/new");
    page.locator("#files").setInputFiles(workbook);
    button("Save the scenario").click();
    page.waitForURL(Pattern.compile("/scenarios/\\d+$"));

    long copy = Long.parseLong(page.url().replaceAll(".*/", ""));
    then(copy).isNotEqualTo(id);
    then(server.api().download(copy)).isEqualTo(server.api().download(id));
  }
}
