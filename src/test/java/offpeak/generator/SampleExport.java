package offpeak.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import offpeak.model.Cell;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.simulation.Baseline;
import offpeak.work.Work;

/** The tutorial's file: two weeks of a generated town, as its hourly counters would show them. */
public final class SampleExport {
  public static final Path FILE = Path.of("docs/sample-counters.csv");

  /** A cell's radio is this full, in percent, at its capacity. */
  private static final double UTILISATION_AT_CAPACITY = 70;

  private SampleExport() {}

  public static String text() {
    List<LocalDate> dates = DateChoice.parse("2026-03-02..2026-03-15").listed();
    Baseline town =
        Baseline.of(City.generate(CityOptions.DEFAULT.withSize(12, 2600), dates, Work.unwatched()));
    Network network = town.network();
    Random random = new Random(1);
    StringBuilder csv =
        new StringBuilder("Time,Cell name,Avg RRC connected users,DL PRB utilisation (%)\n");
    for (int day = 0; day < dates.size(); day++) {
      for (int node = 0; node < network.nodes(); node++) {
        Cell cell = network.cellOf(node);
        int users = town.users(day, node);
        double used =
            UTILISATION_AT_CAPACITY * users / cell.capacity() * (1 + 0.05 * random.nextGaussian());
        csv.append(
            String.format(
                Locale.ROOT,
                "%s %s+01:00,%s,%d,%.1f\n",
                dates.get(day),
                network.day().clock(network.slotOf(node)),
                cell.id(),
                users,
                Math.min(100, used)));
      }
    }
    return csv.toString();
  }

  public static void main(String[] arguments) throws IOException {
    Files.writeString(FILE, text());
  }
}
