package offpeak.server.sharing;

import jakarta.persistence.MappedSuperclass;
import offpeak.server.access.Numbered;
import org.jspecify.annotations.Nullable;

/** A row that belongs to one run, saved comparison or study, and goes with it. */
@MappedSuperclass
public abstract class Attached extends Numbered {
  public @Nullable Long runId;
  public @Nullable Long comparisonId;
  public @Nullable Long studyId;

  void attachTo(Subject subject) {
    runId = subject.ofRun() ? subject.id() : null;
    studyId = subject.ofStudy() ? subject.id() : null;
    comparisonId = subject.ofRun() || subject.ofStudy() ? null : subject.id();
  }
}
