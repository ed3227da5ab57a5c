package offpeak.server.playground;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import offpeak.model.Method;
import offpeak.playground.day.Sandbox.Solution;
import offpeak.playground.day.Sliders;
import offpeak.server.playground.Sources.Source;

/** Solves days for the scoreboard. Most visitors ask for the same few, so it keeps the latest. */
@Singleton
class Solutions {
  /** About 10 MB. */
  private static final int MOST_DISCOUNTS = 400_000;

  private static final int WEIGHT_OF_A_REPORT = 100;

  private record Key(String scenario, Sliders sliders, Method method) {}

  private final Cache<Key, Solution> kept =
      Caffeine.newBuilder().maximumWeight(MOST_DISCOUNTS).weigher(Solutions::weight).build();
  private final Lanes lanes;

  Solutions(Lanes lanes) {
    this.lanes = lanes;
  }

  Uni<Solution> of(Source source, Method method, Channel channel) {
    Key key = new Key(source.key(), source.sliders(), method);
    Solution known = kept.getIfPresent(key);
    if (known != null) {
      return lanes.quick(channel, work -> known);
    }
    return lanes.slow(
        channel,
        work -> {
          Solution solution = source.sandbox().solve(method, work);
          kept.put(key, solution);
          return solution;
        });
  }

  private static int weight(Key key, Solution solution) {
    return WEIGHT_OF_A_REPORT
        + solution.schedule().stream().mapToInt(layer -> layer.percent().size()).sum();
  }
}
