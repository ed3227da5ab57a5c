package offpeak.server.run;

import static offpeak.server.run.Layer.ALL_CLASSES;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import offpeak.formats.BacktestJson;
import offpeak.model.Backtest;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.NodeLoads;
import offpeak.model.Plan;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Schedule;
import offpeak.model.Simulated;
import offpeak.server.database.Database;
import offpeak.server.scenario.Revisions;
import offpeak.simulation.Baseline;
import org.jspecify.annotations.Nullable;

/**
 * A run's result, whole or in the parts that a page shows. Each public method but {@link #network}
 * answers 409 unless the run has succeeded. The figures are in {@link Run#summary}.
 */
@ApplicationScoped
public class Results {
  private static final List<Layer> WITHOUT =
      List.of(Layer.WITHOUT_MEAN, Layer.WITHOUT_P05, Layer.WITHOUT_P95);
  private static final List<Layer> WITH = List.of(Layer.WITH_MEAN, Layer.WITH_P05, Layer.WITH_P95);

  private interface Source {
    double[] read(Layer layer, int klass);
  }

  private final Database database;
  private final Revisions revisions;

  Results(Database database, Revisions revisions) {
    this.database = database;
    this.revisions = revisions;
  }

  /** The revision's network, with the behaviour that the run plays. */
  public Network network(Run run) {
    Network network = revisions.network(run.revision);
    return network.behaviour().equals(run.behaviour())
        ? network
        : network.withBehaviour(run.behaviour());
  }

  /**
   * Each node's mean users, background included, on the simulated days; zeros if there are none.
   */
  public double[] meanLoadsWithout(Run run) {
    return finished(run).read(Layer.WITHOUT_MEAN, ALL_CLASSES);
  }

  public double[] meanLoadsWith(Run run) {
    return finished(run).read(Layer.WITH_MEAN, ALL_CLASSES);
  }

  /** One class's discount at each node, in money. */
  public double[] discounts(Run run, int klass) {
    return finished(run).read(Layer.DISCOUNT, klass);
  }

  /** The plan's loads, without background; zeros if the method does not plan. */
  public Loads plannedLoads(Run run) {
    return new Loads(planned(run, finished(run)::read));
  }

  public Schedule schedule(Run run) {
    return new Schedule(byClass(run, Layer.DISCOUNT, finished(run)::read));
  }

  /** The day of the cell at a position in the network. */
  public CellResult cell(Run run, int cell) {
    Source slice = finished(run).slice(Objects.checkIndex(cell, run.revision.cells))::read;
    RunSummary summary = run.summary();
    return new CellResult(
        byClass(run, Layer.DISCOUNT, slice),
        summary.plan() == null ? null : planned(run, slice),
        summary.simulated() == null ? null : nodeLoads(WITHOUT, slice),
        summary.simulated() == null ? null : nodeLoads(WITH, slice));
  }

  public Result whole(Run run) {
    Source maps = finished(run)::read;
    RunSummary summary = run.summary();
    RunSummary.PlanFigures figures = summary.plan();
    Plan plan =
        figures == null
            ? null
            : new Plan(plannedLoads(run), figures.score(), figures.spend(), figures.upperBound());
    Report report = summary.simulated();
    Simulated simulated =
        report == null
            ? null
            : new Simulated(report, nodeLoads(WITHOUT, maps), nodeLoads(WITH, maps));
    return new Result(
        run.settings(),
        schedule(run),
        summary.baseline(),
        plan,
        simulated,
        summary.solveSeconds(),
        backtest(run));
  }

  /** Null unless the run planned with a ladder on two or more dates. */
  public @Nullable Backtest backtest(Run run) {
    if (run.summary().unseen() == null) {
      return null;
    }
    String sql = "select json from run_backtest where run_id = ?";
    return database
        .first(sql, row -> row.getString(1), run.id)
        .map(BacktestJson::read)
        .orElseThrow(() -> new NotFoundException("the run has just been deleted"));
  }

  /** The loads without discounts, as recorded on the dates that the run played. */
  public Baseline baseline(Run run) {
    run.requireResult();
    return revisions.baseline(run.revision).select(run.settings().dates().listed());
  }

  /** The schedule that a run of kind {@link RunKind#JUDGE} was started with. */
  Schedule givenSchedule(Run run) {
    return new Schedule(byClass(run, Layer.DISCOUNT, new Layers(database, run)::read));
  }

  void writeSchedule(Run run, Schedule schedule) {
    Layers layers = new Layers(database, run);
    IntStream.range(0, run.revision.classes)
        .forEach(klass -> layers.write(Layer.DISCOUNT, klass, at -> schedule.discount(klass, at)));
  }

  void writeLayers(Run run, Result result) {
    if (run.kind == RunKind.SOLVE) {
      writeSchedule(run, result.schedule());
    }
    Layers layers = new Layers(database, run);
    Plan plan = result.plan();
    if (plan != null) {
      IntStream.range(0, run.revision.classes)
          .forEach(klass -> layers.write(Layer.PLAN, klass, at -> plan.loads().users(klass, at)));
    }
    Backtest backtest = result.backtest();
    if (backtest != null) {
      database.execute(
          "insert into run_backtest values (?, ?)", run.id, BacktestJson.toJson(backtest));
    }
    Simulated simulated = result.simulated();
    if (simulated != null) {
      write(layers, WITHOUT, simulated.loadsWithout());
      write(layers, WITH, simulated.loadsWith());
    }
  }

  private static void write(Layers layers, List<Layer> names, NodeLoads loads) {
    layers.write(names.get(0), ALL_CLASSES, node -> loads.mean()[node]);
    layers.write(names.get(1), ALL_CLASSES, node -> loads.p05()[node]);
    layers.write(names.get(2), ALL_CLASSES, node -> loads.p95()[node]);
  }

  private static NodeLoads nodeLoads(List<Layer> names, Source source) {
    List<double[]> maps = names.stream().map(name -> source.read(name, ALL_CLASSES)).toList();
    return new NodeLoads(maps.get(0), maps.get(1), maps.get(2));
  }

  private static double[][] byClass(Run run, Layer layer, Source source) {
    return IntStream.range(0, run.revision.classes)
        .mapToObj(klass -> source.read(layer, klass))
        .toArray(double[][]::new);
  }

  private static int[][] planned(Run run, Source source) {
    return IntStream.range(0, run.revision.classes)
        .mapToObj(klass -> Layers.whole(source.read(Layer.PLAN, klass)))
        .toArray(int[][]::new);
  }

  private Layers finished(Run run) {
    run.requireResult();
    return new Layers(database, run);
  }
}
