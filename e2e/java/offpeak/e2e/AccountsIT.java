package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import offpeak.testing.Api;
import offpeak.testing.TestTeam;
import org.junit.jupiter.api.Test;

class AccountsIT extends TeamJourney {
  @Test
  void anOwnerInvitesAColleagueWhoMakesATokenAndIsRemoved() {
    Page owners = signIn(team.join("owner"), "/account");
    chooseFromAccountMenu("Team and members");
    page.getByLabel("Email").fill(TestTeam.newEmail("analyst"));
    button("Make an invitation link").click();
    String invitation = page.getByLabel("Invitation link").inputValue();
    review("team");

    page = signedOutPage(server.url());
    page.navigate(invitation);
    assertThat(page.locator("h1")).hasText("Join " + team.name());
    page.getByLabel("Name").fill("Analyst");
    page.getByLabel("Password").fill(TestTeam.PASSWORD);
    button("Create the account and join").click();
    chooseFromAccountMenu("Your account");
    page.getByLabel("What it is for").fill("Nightly export");
    button("Create token").click();
    Api byToken = server.api().withToken(page.getByLabel("Your new token").inputValue());
    byToken.given().get(team.path() + "/members").then().statusCode(200);
    review("account");

    owners.navigate("/teams/" + team.id());
    owners.onceDialog(Dialog::accept);
    owners.getByLabel("Remove Analyst").click();
    assertThat(owners.locator("tbody tr")).hasCount(1);
    byToken.given().get(team.path() + "/members").then().statusCode(404);
    page.navigate("/");
    assertThat(page.getByText("You are in no team")).isVisible();

    chooseFromAccountMenu("Sign out");
    page.navigate("/account");
    assertThat(page.locator("h1")).hasText("Sign in");
    review("sign-in");
  }

  @Test
  void anAdministratorLetsInSomeoneWhoForgotTheirPassword() {
    TestTeam.Member member = team.join("viewer");
    page.navigate("/admin");
    page.locator("tr", new Page.LocatorOptions().setHasText(member.email()))
        .getByText("Make a password link")
        .click();
    String link = page.getByLabel("Password link").inputValue();
    review("administration");

    page = signedOutPage(server.url());
    page.navigate(link);
    page.getByLabel("New password").fill("some other words");
    button("Save and sign in").click();

    assertThat(page.locator(".account-menu summary")).containsText("Viewer" + team.name());
  }
}
