package offpeak.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import offpeak.formats.ScenarioFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.simulation.Response;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the scenario of a made-up city. */
@Command(
    name = "generate",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "Make up a commuter city with congested peaks.",
    description =
        "Writes a scenario file. Downloads have a price and can move; web and streaming are"
            + " background.",
    footer = "%nExample:%n  offpeak generate --cells 500 --customers 100000 --out city.json.gz")
final class GenerateCommand implements Callable<Integer> {
  @Option(names = "--cells", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int cells = CityOptions.DEFAULT.cells();

  @Option(names = "--customers", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int customers = CityOptions.DEFAULT.customers();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same city. Default: ${DEFAULT-VALUE}.")
  private long seed = CityOptions.DEFAULT.seed();

  @Option(
      names = "--premium-share",
      paramLabel = "X",
      description = "From 0, for one contract, to 1. Default: ${DEFAULT-VALUE}.")
  private double premiumShare = CityOptions.DEFAULT.premiumShare();

  @Option(names = "--graded", description = "Preferences that fall off gradually, not 0 and 1.")
  private boolean graded;

  @Option(
      names = "--demand-factor",
      paramLabel = "X",
      description = "Scales all traffic, from 0.1 to 3. Default: 1.")
  private double demandFactor = 1;

  @Option(
      names = "--capacity-factor",
      paramLabel = "X",
      description = "Scales all capacities, from 0.1 to 10. Default: 1.")
  private double capacityFactor = 1;

  @Mixin private Output output;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    CityOptions options =
        new CityOptions(cells, customers, seed, premiumShare, graded, demandFactor, capacityFactor);
    Scenario city = console.withProgress(work -> City.generate(options, work));
    output.write(out -> ScenarioFile.write(city, out));
    console.say(
        "Made a city of %s and %s, who make %s a day.%nWithout discounts, its overload is %s.",
        Console.counted(cells, "cell"),
        Console.counted(customers, "customer"),
        Console.counted(Arrays.stream(city.requestsByClass()).sum(), "download"),
        Console.counted(Score.of(city.network(), Response.baseline(city)).overload(), "user"));
    return 0;
  }
}
