package offpeak.server.study;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import offpeak.server.access.TeamOwned;
import offpeak.server.scenario.Revision;

/** Runs of one revision that differ in one setting. A study of the budget is a frontier. */
@Entity
public class Study extends TeamOwned {
  @ManyToOne public Revision revision;

  String setting;

  public String name;
  public String createdBy;
  public Instant createdAt;

  public SweepParameter setting() {
    return SweepParameter.of(setting);
  }

  public boolean isFrontier() {
    return setting().equals(SweepParameter.BUDGET);
  }

  /** The address of its page. */
  public String path() {
    return "/studies/" + id;
  }
}
