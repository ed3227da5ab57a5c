package offpeak.server.study;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import offpeak.server.access.Numbered;
import offpeak.server.run.Run;

/** The run that stands for one value and one method in a study. */
@Entity
public class StudyPoint extends Numbered {
  public long studyId;
  @ManyToOne public Run run;

  /** As {@link Varied#read} gives it. */
  public String value;
}
