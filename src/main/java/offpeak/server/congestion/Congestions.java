package offpeak.server.congestion;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;

/** The congestion of revisions. It needs no customers, and is kept, as revisions never change. */
@ApplicationScoped
public class Congestions {
  private static final int KEPT_CELLS = 200_000;

  private final Revisions revisions;
  private final Cache<Long, Congestion> known =
      Caffeine.newBuilder()
          .maximumWeight(KEPT_CELLS)
          .<Long, Congestion>weigher((id, congestion) -> congestion.cells().size())
          .softValues()
          .build();

  Congestions(Revisions revisions) {
    this.revisions = revisions;
  }

  Baseline baseline(Revision revision) {
    return new Baseline(revisions.network(revision), revisions.baseline(revision));
  }

  public Congestion of(Revision revision) {
    return known.get(revision.id, id -> Congestion.of(baseline(revision)));
  }
}
