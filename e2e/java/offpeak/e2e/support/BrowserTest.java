package offpeak.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test in a real browser on the shared server. Any console error fails it. */
public abstract class BrowserTest {
  private static final int WIDE = 1360;
  private static final int NARROW = 390;
  private static final int HEIGHT = 900;
  private static final int PATIENCE_MILLISECONDS = 30_000;
  private static final boolean SCREENSHOTS = System.getenv("OFFPEAK_SCREENSHOTS") != null;

  protected final TestServer server = TestServer.shared();

  /** A page that acts as the administrator. */
  protected Page page;

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> consoleErrors = new ArrayList<>();
  private final List<Integer> expectedRefusals = new ArrayList<>();

  @BeforeEach
  void openAdministratorsPage() {
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
    page = administratorsPage();
  }

  @AfterEach
  void closePagesWithoutErrors() {
    contexts.forEach(BrowserContext::close);
    // Chromium logs every answer of 400 and over, also one that the page handles.
    for (int status : expectedRefusals) {
      consoleErrors.removeIf(error -> error.contains("responded with a status of " + status));
    }
    assertThat(consoleErrors).as("console errors").isEmpty();
  }

  protected Page administratorsPage() {
    Page opened = signedOutPage(server.url());
    opened.setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + server.adminToken()));
    return opened;
  }

  /** A page in a browser profile of its own, whose paths are relative to a server's address. */
  protected Page signedOutPage(String serverUrl) {
    BrowserContext context =
        Chromium.browser()
            .newContext(
                new Browser.NewContextOptions()
                    .setBaseURL(serverUrl)
                    .setLocale("en-US")
                    .setTimezoneId("UTC")
                    .setReducedMotion(ReducedMotion.REDUCE)
                    .setViewportSize(WIDE, HEIGHT));
    contexts.add(context);
    context.setDefaultTimeout(PATIENCE_MILLISECONDS);
    Page opened = context.newPage();
    opened.onPageError(consoleErrors::add);
    opened.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            consoleErrors.add(message.text() + " at " + message.location());
          }
        });
    return opened;
  }

  /** Says that this test provokes answers with a status. */
  protected void expectRefusal(int status) {
    expectedRefusals.add(status);
  }

  protected Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  protected Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  /** Clicks, and gives the file that the browser saves. */
  protected Path download(Locator control) {
    return control.page().waitForDownload(control::click).path();
  }

  /** The lines of the CSV that a chart offers, once it is drawn. */
  protected List<String> chartCsv(String id) {
    try {
      Path file = download(page.locator("#" + id + "[data-drawn] .csv"));
      return Files.readString(file).replace("\ufeff", "").lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected void review(String name) {
    review(page, name);
  }

  /**
   * Holds a page to what every page owes: no serious accessibility finding, light or dark, and no
   * sideways scrolling on a phone. With OFFPEAK_SCREENSHOTS set, pictures go to target/screenshots.
   */
  protected static void review(Page shown, String name) {
    assertThat(Axe.findings(shown)).as("accessibility of %s", name).isEmpty();
    screenshot(shown, name);
    shown.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    shown.setViewportSize(NARROW, HEIGHT);
    assertThat(Axe.findings(shown, "color-contrast")).as("contrast of %s, dark", name).isEmpty();
    screenshot(shown, name + "-narrow-dark");
    assertThat((Integer) shown.evaluate("document.documentElement.scrollWidth"))
        .as("width of %s on a phone", name)
        .isLessThanOrEqualTo(NARROW);
    shown.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    shown.setViewportSize(WIDE, HEIGHT);
  }

  private static void screenshot(Page shown, String name) {
    if (SCREENSHOTS) {
      Path file = Path.of("target", "screenshots", name + ".png");
      shown.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(file));
    }
  }
}
