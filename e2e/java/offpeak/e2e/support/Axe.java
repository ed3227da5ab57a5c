package offpeak.e2e.support;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.util.List;

/**
 * Runs axe in a page. Its own builder would load the script anew for each run, and describe every
 * element that passes, which takes most of the time.
 */
final class Axe {
  private static final String RUN =
      """
      async (rules) => {
        const only = rules.length > 0 ? { runOnly: rules } : {};
        const { violations } = await axe.run({ ...only, resultTypes: ["violations"] });
        return violations
          .filter((rule) => ["serious", "critical"].includes(rule.impact))
          .map((rule) => `${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`);
      }""";

  private Axe() {}

  /** The serious findings of some rules, or without any of all rules. */
  static List<?> findings(Page page, String... rules) {
    if (Boolean.FALSE.equals(page.evaluate("'axe' in window"))) {
      page.evaluate(AxeBuilder.getAxeScript());
    }
    return (List<?>) page.evaluate(RUN, List.of(rules));
  }
}
