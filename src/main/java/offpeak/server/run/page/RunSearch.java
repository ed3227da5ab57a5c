package offpeak.server.run.page;

import offpeak.server.run.RunFilter;
import offpeak.server.run.RunStatus;
import org.jspecify.annotations.Nullable;

/** What the list of runs is narrowed to, as the address has it. Empty texts do not narrow. */
record RunSearch(@Nullable Long scenario, String q, String status) {

  public boolean narrows() {
    return scenario != null || !q.isEmpty() || !status.isEmpty();
  }

  RunFilter in(long teamId) {
    return new RunFilter(teamId, scenario, status.isEmpty() ? null : RunStatus.of(status), q);
  }
}
