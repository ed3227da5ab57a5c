package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import offpeak.testing.BusyCells;
import offpeak.testing.TestTeam;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class PublishingJourneyIT extends TeamJourney {
  private final TestTeam.Member analyst = team.join("analyst");

  @Test
  void aScheduleIsProposedApprovedReplacedFetchedAndWithdrawn() throws IOException {
    long first = BusyCells.of("A", "B").solve(analyst.api(), 20);
    long second = BusyCells.of("B", "C").solve(analyst.api(), 25);
    Page analysts = signIn(analyst, "/schedules");
    assertThat(page.getByText("Nothing is published yet")).isVisible();
    propose(first, "Spring", "2099-03-01", "2099-05-31");
    assertThat(page.getByText("It waits for an owner")).isVisible();

    Page owners = signIn(team.join("owner"), "/schedules");
    page.locator("#waiting").getByText("Spring").click();
    assertThat(page.locator("#changes")).containsText("2 changes in 2 cells");
    confirm("Approve and publish");
    assertThat(page.locator("h1")).hasText("Spring Upcoming");

    page = analysts;
    propose(second, "Match week", "2099-04-06", "2099-04-12");
    owners.navigate(page.url());
    page = owners;
    assertThat(page.locator("#changes .notice"))
        .containsText("It replaces Spring in 1 cell, 6 Apr 2099 to 12 Apr 2099.");
    assertThat(page.locator("#changes tbody tr").last()).containsText("raised");
    assertThat(page.locator("#verdict")).containsText("It cannot be told yet whether this pays");
    review("proposal");
    confirm("Approve and publish");
    assertThat(page.locator("#history")).containsText("Replaced Spring in 1 cell");
    review("schedule");

    Page operations = signIn(team.join("operations"), "/");
    assertThat(page.locator(".site nav a")).hasText(new String[] {"Published", "Help"});
    page.navigate("/schedules?date=2099-04-07");
    assertThat(page.locator("#in-force li"))
        .containsText(new String[] {"Spring in 1 cell", "Match week in 2 cells"});
    Assertions.assertThat(Files.readAllLines(download(button("Download CSV"))))
        .hasSize(4)
        .contains(
            "B,data,standard,2099-04-07T06:00:00+00:00,2099-04-07T12:00:00+00:00,25,1.25,EUR");
    review("schedules");

    page = owners;
    confirm("Withdraw the schedule");
    assertThat(page.locator("h1")).hasText("Match week Withdrawn");
    operations.reload();
    assertThat(operations.locator("#in-force li")).hasCount(1);

    chooseFromAccountMenu("Audit log");
    page.getByLabel("Topic").selectOption("exports");
    button("Filter").click();
    assertThat(page.locator("#entries tbody tr"))
        .containsText("Operations exported what is in force for 2099-04-07");
    review("audit");
  }

  @Test
  void aWorkingDayAndAWeekendTariffArePublishedAndBothFetched() throws IOException {
    long working = BusyCells.of("A", "B").solve(analyst.api(), 20);
    long weekend = BusyCells.of("A", "B").solve(analyst.api(), 25);
    signIn(team.join("owner"), "/runs/" + working + "/tariff");
    page.getByLabel("Group A", new Page.GetByLabelOptions().setExact(true)).fill("Town centre");
    button("Save the names").click();
    assertThat(page.locator("#tariff")).containsText("Town centre, 2 cells, every day");
    review("tariff");

    fillProposal(working, "Working days", "2099-03-01", "2099-04-30");
    untick("Sat", "Sun");
    page.getByLabel("Except on").fill("2099-03-30");
    button("Propose the schedule").click();
    assertThat(page.locator("#tariff"))
        .containsText("Town centre, 2 cells, Monday to Friday: 20% off 06:00–12:00");
    assertThat(page.locator("#evidence")).containsText("Cost over 43 dates");
    confirm("Approve and publish");
    assertThat(page.locator("h1")).hasText("Working days Upcoming");
    fillProposal(weekend, "Weekends", "2099-03-01", "2099-04-30");
    untick("Mon", "Tue", "Wed", "Thu", "Fri");
    page.getByLabel("Also on").fill("2099-03-30");
    button("Propose the schedule").click();
    assertThat(page.locator("#changes")).containsText("No other schedule applies");
    confirm("Approve and publish");
    assertThat(page.locator("h1")).hasText("Weekends Upcoming");

    signIn(team.join("operations"), "/schedules?date=2099-03-01");
    review("calendar");
    link("27 Working days").click();
    Assertions.assertThat(Files.readString(download(button("Download CSV"))))
        .contains("B,data,standard,2099-03-27T06:00:00+00:00,2099-03-27T12:00:00+00:00,20,1,EUR");
    link("30 Weekends").click();
    Assertions.assertThat(Files.readString(download(button("Download CSV"))))
        .contains(
            "B,data,standard,2099-03-30T06:00:00+00:00,2099-03-30T12:00:00+00:00,25,1.25,EUR");
    page.getByLabel("Cell").fill("b");
    button("Show the discounts").click();
    assertThat(page.locator("#discounts tbody tr")).containsText("1.25 EUR");
    review("discounts");
  }

  private void untick(String... weekdays) {
    for (String day : weekdays) {
      page.locator(".weekdays").getByLabel(day).uncheck();
    }
  }

  @Test
  void aRefusedProposalKeepsWhatWasTyped() {
    expectRefusal(400);
    signIn(analyst, "/runs/" + BusyCells.of("A").solve(analyst.api(), 20) + "?part=publish");
    page.getByLabel("Title for operations").fill("Last winter");
    page.getByLabel("First date").fill("2020-01-01");
    page.getByLabel("Last date").fill("2020-01-31");
    button("Propose the schedule").click();

    assertThat(page.locator("#publish .error"))
        .containsText("The first date, 2020-01-01, has passed");
    assertThat(page.getByLabel("Title for operations")).hasValue("Last winter");
  }

  private void propose(long run, String name, String firstDate, String lastDate) {
    fillProposal(run, name, firstDate, lastDate);
    button("Propose the schedule").click();
    assertThat(page.locator("h1")).hasText(name + " Proposed");
  }

  private void fillProposal(long run, String name, String firstDate, String lastDate) {
    page.navigate("/runs/" + run + "?part=publish");
    page.getByLabel("First date").fill(firstDate);
    page.getByLabel("Last date").fill(lastDate);
    page.getByLabel("Title for operations").fill(name);
  }
}
