package offpeak.server.sharing;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.server.access.TeamOwned;
import org.hibernate.annotations.DynamicUpdate;

/** Runs that someone put side by side and named. A run that is deleted drops out of it. */
@Entity
@DynamicUpdate
public class Comparison extends TeamOwned {
  public String name;
  public List<Long> runs;

  /** The rest of the page's query, such as {@code cell=A&slot=3}; it may be empty. */
  public String view;

  public String createdBy;
  public Instant createdAt;

  /** The address that stays the same while its runs and its view change. */
  public String path() {
    return "/comparisons/" + id;
  }

  String pageAddress() {
    String ids = runs.stream().map(String::valueOf).collect(Collectors.joining(","));
    return Stream.concat(Stream.of("runs=" + ids), Arrays.stream(view.split("&")))
        .filter(parameter -> !parameter.isEmpty() && !namesDeletedRun(parameter))
        .collect(Collectors.joining("&", "/compare?", ""));
  }

  private boolean namesDeletedRun(String parameter) {
    return parameter.matches("(baseline|against)=.*")
        && runs.stream().noneMatch(run -> parameter.endsWith("=" + run));
  }
}
