package offpeak.bench.exact;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offpeak.formats.ScenarioFile;
import offpeak.model.BadInputException;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.solver.exact.FlowModel;
import offpeak.solver.paper.Greedy;

/** All solvers on one instance, one after the other, with a check that they agree. */
final class Race {
  /** Each request's step of the objective may be rounded to a millionth. */
  private static final double ROUNDING_PER_REQUEST = 1e-6;

  private static final int OWN_CUT_OFF_SECONDS = 600;

  /** Three to warm up, and three for a median. */
  private static final int SOLVES_WHEN_WARM = 6;

  private final Scenario scenario;
  private final SolverBenchmark options;
  private final Path scenarioFile;
  private final Path modelFile;
  private final Path flowFile;

  Race(Scenario scenario, SolverBenchmark options) {
    this.scenario = scenario;
    this.options = options;
    this.scenarioFile = options.folder.resolve("scenario.json");
    this.modelFile = options.folder.resolve("model.bin");
    this.flowFile = options.folder.resolve("flow.bin");
  }

  Map<Contender, Timing> run() throws IOException {
    Map<Contender, Timing> timings = new EnumMap<>(Contender.class);
    try {
      List<Contender> entered = options.solvers.stream().filter(this::fits).toList();
      writeInputs(entered.stream().anyMatch(Contender::isPeer));
      for (Contender contender : entered) {
        timings.put(contender, contender.isPeer() ? peer(contender) : own(contender));
      }
    } finally {
      for (Path file : List.of(scenarioFile, modelFile, flowFile)) {
        Files.deleteIfExists(file);
      }
    }
    requireAgreement(timings);
    return timings;
  }

  /** Several classes are no flow problem. */
  private boolean fits(Contender contender) {
    if (!contender.isOptimal() && scenario.demandedClasses().length != 1) {
      return false;
    }
    try {
      if (contender == Contender.GREEDY) {
        Greedy.check(scenario);
      }
      return true;
    } catch (BadInputException tooLarge) {
      return false;
    }
  }

  private void writeInputs(boolean forPeers) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(scenarioFile))) {
      ScenarioFile.write(scenario, out);
    }
    if (forPeers) {
      FlowModel loads = FlowModel.of(scenario);
      FlowModel model = options.loadsOnly ? loads : loads.withPreferences(scenario.customers());
      long[] sizes = {model.supply().length, model.arcCount()};
      Longs.write(modelFile, sizes, model.supply(), model.arcs());
    }
  }

  /** The run with the median time. */
  private Timing own(Contender contender) throws IOException {
    String method = contender.isOptimal() ? "optimal" : "greedy";
    int solves = contender == Contender.WARM ? SOLVES_WHEN_WARM : 1;
    int cutOff = contender.isOptimal() ? OWN_CUT_OFF_SECONDS : options.cutOff;
    List<Timing> runs = new ArrayList<>();
    while (runs.size() < (contender == Contender.OPTIMAL ? options.runs : 1)) {
      Optional<Trial> trial =
          Trial.run(
              Trial.java(OwnSolve.class, scenarioFile, method, options.threads, solves), cutOff);
      if (trial.isEmpty()) {
        return Timing.cutOffAfter(cutOff);
      }
      runs.add(OwnSolve.timingOf(trial.get()));
    }
    runs.sort(Comparator.comparingDouble(Timing::seconds));
    return runs.get(runs.size() / 2);
  }

  private Timing peer(Contender contender) throws IOException {
    List<String> command =
        contender == Contender.LEMON
            ? List.of(options.lemon().toString(), modelFile.toString(), flowFile.toString())
            : Trial.java(OrToolsPeer.class, modelFile, flowFile);
    Optional<Trial> trial = Trial.run(command, options.cutOff);
    if (trial.isEmpty()) {
      return Timing.cutOffAfter(options.cutOff);
    }
    long[] flow = Longs.take(Longs.open(flowFile), scenario.customers().options());
    Score score = Score.of(scenario.network(), FlowModel.loadsOf(scenario, flow));
    return new Timing(trial.get().seconds(), trial.get().peakMegabytes(), score, 0);
  }

  private void requireAgreement(Map<Contender, Timing> timings) {
    double rounding = ROUNDING_PER_REQUEST * Arrays.stream(scenario.requestsByClass()).sum();
    List<Score> scores =
        timings.values().stream().filter(timing -> !timing.cutOff()).map(Timing::score).toList();
    for (Score score : scores) {
      if (score.overload() != scores.get(0).overload()
          || Math.abs(score.objective() - scores.get(0).objective()) > rounding) {
        throw new IllegalStateException("the solvers disagree: " + timings);
      }
    }
  }
}
