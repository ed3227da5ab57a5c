package offpeak.server.sharing;

import jakarta.persistence.MappedSuperclass;
import offpeak.server.access.Numbered;
import org.jspecify.annotations.Nullable;

/** A row that belongs to one run or to one saved comparison, and goes with it. */
@MappedSuperclass
public abstract class Attached extends Numbered {
  public @Nullable Long runId;
  public @Nullable Long comparisonId;

  void attachTo(Subject subject) {
    runId = subject.ofRun() ? subject.id() : null;
    comparisonId = subject.ofRun() ? null : subject.id();
  }
}
