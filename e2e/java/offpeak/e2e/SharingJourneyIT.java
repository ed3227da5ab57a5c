package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.LoadState;
import offpeak.testing.BusyCells;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.Test;

class SharingJourneyIT extends TeamJourney {
  private final TestTeam.Member analyst = team.join("analyst");
  private final long run = BusyCells.of("A", "B").solve(analyst.api(), 20);

  @Test
  void aRunIsStarredDiscussedAndShownToAnOutsiderUntilTheLinkIsRevoked() {
    Page analysts = signIn(analyst, "/runs/" + run + "?part=publish");
    star();
    comment("Cell A <b>needs</b> more.");
    page.getByLabel("Who it is for").fill("The regulator");
    String link = makeLink();
    review("discussion");

    Page outsiders = signedOutPage(server.url());
    outsiders.navigate(link);
    assertThat(outsiders.locator("h1")).containsText("Run " + run);
    assertThat(outsiders.locator(".chart[data-drawn]").first()).isVisible();
    assertThat(outsiders.locator(".comments, #publish, .site nav")).hasCount(0);
    outsiders.waitForLoadState(LoadState.NETWORKIDLE);

    page = analysts;
    link("Activity").click();
    assertThat(page.locator("#feed li").first())
        .containsText("by a read-only link for \"The regulator\"");
    review("activity");
    link("Starred and saved").click();
    assertThat(page.locator("#starred li")).containsText("Run " + run);
    link("Links").click();
    review("links");
    confirm("Revoke");
    assertThat(page.getByText("Nothing is shared outside the team")).isVisible();

    outsiders.reload();
    assertThat(outsiders.locator("h1")).hasText("Sign in");
  }

  @Test
  void aComparisonIsSavedDiscussedAndShared() {
    long other = BusyCells.of("A", "B").solve(analyst.api(), 25);
    signIn(analyst, "/compare?runs=" + run + "," + other);
    page.getByLabel("Name of the comparison").fill("Two levels");
    button("Save the comparison").click();
    String link = makeLink();
    review("saved-comparison");

    signIn(team.join("viewer"), "/saved");
    review("saved");
    link("Two levels").click();
    star();
    comment("The cheaper one will do.");
    assertThat(page.locator(".links")).hasCount(0);

    page = signedOutPage(server.url());
    page.navigate(link);
    assertThat(page.locator("main")).containsText("Run " + other);
    assertThat(page.locator(".chart[data-drawn]").first()).isVisible();
    assertThat(page.locator("#saving")).hasCount(0);
  }

  private void star() {
    button("Star").click();
    assertThat(button("Star")).hasAttribute("aria-pressed", "true");
  }

  private void comment(String text) {
    page.getByLabel("Add a comment").fill(text);
    button("Comment").click();
    assertThat(page.locator(".comments .typed")).hasText(text);
  }

  private String makeLink() {
    button("Make a read-only link").click();
    return page.locator("#secret").inputValue();
  }
}
