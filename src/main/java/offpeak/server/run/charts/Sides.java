package offpeak.server.run.charts;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Something without the discounts and, if the run has simulated or planned it, with them. */
public record Sides<T>(T without, @Nullable T with) {

  public <R> Sides<R> map(Function<T, R> change) {
    return new Sides<>(change.apply(without), with == null ? null : change.apply(with));
  }
}
