package offpeak.bench.exact;

import com.google.ortools.graph.MinCostFlow;
import java.io.IOException;
import java.nio.LongBuffer;
import java.nio.file.Path;
import offpeak.solver.exact.FlowModel;

/** A {@link Trial}'s process that solves a flow model by OR-Tools. Arguments: MODEL FLOWS. */
public final class OrToolsPeer {
  private OrToolsPeer() {}

  public static void main(String[] arguments) throws IOException {
    MinCostFlow solver = read(Path.of(arguments[0])).forOrTools();
    Trial.sayReady();
    long started = System.nanoTime();
    FlowModel.solve(solver);
    double seconds = (System.nanoTime() - started) / 1e9;
    Longs.write(Path.of(arguments[1]), FlowModel.flowOf(solver));
    Trial.answer(seconds);
  }

  private static FlowModel read(Path file) throws IOException {
    LongBuffer numbers = Longs.open(file);
    long[] sizes = Longs.take(numbers, 2);
    long[] supply = Longs.take(numbers, sizes[0]);
    return new FlowModel(supply, Longs.take(numbers, numbers.remaining()));
  }
}
