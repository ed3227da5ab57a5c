package offpeak.server.scenario;

import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import offpeak.server.access.TeamOwned;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A team's scenario: its labels, which may change freely, and its latest revision. Updates write
 * only the columns that changed, so that a rename cannot undo someone's save.
 */
@Entity
@Table(name = "scenario")
@DynamicUpdate
public class StoredScenario extends TeamOwned {

  public String name;
  public String description = "";
  public List<String> tags = List.of();
  public @Nullable Instant archivedAt;
  public String createdBy;
  public Instant createdAt;
  public Instant updatedAt;

  @ManyToOne
  @JoinColumn(name = "current_revision_id")
  public Revision current;

  public boolean archived() {
    return archivedAt != null;
  }

  /** The address of its page. */
  public String path() {
    return "/scenarios/" + id;
  }
}
