package offpeak.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AxeIT extends BrowserTest {
  @Test
  void findsWhatEveryReviewLooksFor() {
    page.setContent("<p style='color: #eee; background: #fff'>Pale</p><input>");

    assertThat(Axe.findings(page)).asString().contains("label: <input>", "color-contrast: <p");
    assertThat(Axe.findings(page, "color-contrast")).hasSize(1);
  }
}
