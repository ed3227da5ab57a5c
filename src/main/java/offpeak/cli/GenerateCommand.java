package offpeak.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import offpeak.formats.ScenarioFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.model.Wording;
import offpeak.simulation.Response;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the scenario of a made-up city. */
@Command(
    name = "generate",
    header = "Make up a commuter city with congested peaks.",
    description =
        "Writes a scenario file. Downloads have a price and can move; web and streaming are"
            + " background.",
    footer = "%nExample:%n  offpeak generate --cells 500 --customers 100000 --out city.json.gz")
final class GenerateCommand extends FileCommand {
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
      names = "--dates",
      paramLabel = "FROM..TO",
      description =
          "Make these dates, with working days and weekends. Default: one working day without a"
              + " date.")
  private @Nullable String dates;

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

  @Override
  void run() throws IOException {
    CityOptions options =
        new CityOptions(cells, customers, seed, premiumShare, graded, demandFactor, capacityFactor);
    List<LocalDate> listed = listedDates();
    Scenario city = console.withProgress(work -> City.generate(options, listed, work));
    int days = Math.max(1, listed.size());
    long overload =
        listed.isEmpty()
            ? overload(city)
            : listed.stream().map(city::on).mapToLong(GenerateCommand::overload).sum();
    output.write(out -> ScenarioFile.write(city, out));
    console.say(
        "Made a city of %s and %s, who make %s a day.%nWithout discounts, its overload is %s%s.",
        Wording.counted(cells, "cell"),
        Wording.counted(customers, "customer"),
        Wording.counted(Arrays.stream(city.requestsByClass()).sum() / days, "download"),
        Wording.counted(Math.round((double) overload / days), "user"),
        listed.size() > 1 ? " on the mean of its " + days + " dates" : "");
  }

  private List<LocalDate> listedDates() {
    if (dates == null) {
      return List.of();
    }
    DateChoice choice = DateChoice.parse(dates);
    if (choice.isAll()) {
      throw new BadInputException("--dates must name the dates, as in 2027-03-01..2027-03-21");
    }
    return choice.listed();
  }

  private static long overload(Scenario day) {
    return Score.of(day.network(), Response.baseline(day)).overload();
  }
}
