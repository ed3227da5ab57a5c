package offpeak.e2e;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import offpeak.e2e.support.BrowserTest;
import offpeak.testing.TestTeam;

/** A journey of people who sign in for real, in a team of their own. */
abstract class TeamJourney extends BrowserTest {
  protected final TestTeam team = TestTeam.create();

  /** Makes {@link #page} a new browser in which a member asks for a path, and has to sign in. */
  protected Page signIn(TestTeam.Member member, String path) {
    page = signedOutPage(server.url());
    page.navigate(path);
    page.getByLabel("Email").fill(member.email());
    page.getByLabel("Password").fill(TestTeam.PASSWORD);
    button("Sign in").click();
    return page;
  }

  /** Presses a button, and says yes to its question. */
  protected void confirm(String name) {
    page.onceDialog(Dialog::accept);
    button(name).click();
  }

  protected void chooseFromAccountMenu(String entry) {
    page.locator(".account-menu summary").click();
    page.locator(".account-menu").getByText(entry).click();
  }
}
