package offpeak.business;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.business.Upgrade.Outlook;
import offpeak.formats.CsvTable;
import offpeak.model.Network;
import offpeak.model.Simulated;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Discount or upgrade? The answer for each congested cell of a network, under its economics.
 *
 * @param cells those whose upgrade is due within a year, the longest deferred first
 */
public record Upgrades(Network network, List<Upgrade> cells) {
  public Upgrades {
    cells = List.copyOf(cells);
  }

  public static Upgrades of(Network network, Simulated simulated) {
    return of(
        network,
        busyLoads(network, simulated.loadsWithout().mean()),
        busyLoads(network, simulated.loadsWith().mean()));
  }

  /** From each cell's {@link #busyLoads busy load}. */
  public static Upgrades of(Network network, List<Double> without, List<Double> with) {
    double growth = network.economics().trafficGrowth();
    return new Upgrades(
        network,
        IntStream.range(0, network.cells().size())
            .mapToObj(
                at -> new Upgrade(network.cells().get(at), without.get(at), with.get(at), growth))
            .filter(Upgrade::isCongested)
            .sorted(Comparator.comparingDouble(Upgrade::yearsDeferred).reversed())
            .toList());
  }

  /** Each cell's highest mean load in any slot, from the mean load of each node. */
  public static List<Double> busyLoads(Network network, double[] means) {
    return IntStream.range(0, network.cells().size())
        .map(cell -> network.node(cell, 0))
        .mapToObj(first -> Arrays.stream(means, first, first + network.slots()).max().orElse(0))
        .toList();
  }

  /** The years of an upgraded cell that the coming year is spared, over all cells. */
  public double yearsDeferred() {
    return cells.stream().mapToDouble(Upgrade::yearsDeferred).sum();
  }

  /** What the schedule saves in the coming year; null while the upgrade cost is unknown. */
  public @Nullable Double saving() {
    return worth(yearsDeferred());
  }

  public @Nullable Double saving(Upgrade cell) {
    return worth(cell.yearsDeferred());
  }

  private @Nullable Double worth(double years) {
    Double cost = network.economics().upgradeCost();
    return cost == null ? null : cost * years;
  }

  public long count(Outlook outlook) {
    return cells.stream().filter(cell -> cell.outlook() == outlook).count();
  }

  /** The ids of the cells that {@link Upgrade#canBeSaved}. */
  public List<String> worthAimingAt() {
    return cells.stream().filter(Upgrade::canBeSaved).map(it -> it.cell().id()).toList();
  }

  /** How many cells have each verdict, in a sentence. */
  public String summary() {
    String growth = Wording.percent(network.economics().trafficGrowth());
    if (cells.isEmpty()) {
      return "With traffic growing by %s a year, no cell needs an upgrade within a year."
          .formatted(growth);
    }
    List<String> parts = new ArrayList<>();
    for (Outlook outlook : Outlook.values()) {
      long count = count(outlook);
      if (count > 0) {
        parts.add(Wording.whole(count) + " " + happensTo(outlook, count == 1));
      }
    }
    return "With traffic growing by %s a year, %s full within a year: %s."
        .formatted(
            growth,
            Wording.counted(cells.size(), "cell") + (cells.size() == 1 ? " is" : " are"),
            Wording.listed(parts));
  }

  private static String happensTo(Outlook outlook, boolean one) {
    return switch (outlook) {
      case RELIEVED -> (one ? "is" : "are") + " relieved for the year";
      case DEFERRED -> "can be upgraded later";
      case UPGRADE -> (one ? "needs" : "need") + " an upgrade anyway";
      case WORSE -> (one ? "is" : "are") + " made worse";
    };
  }

  /** A row for each cell. A month is blank where the upgrade is never due. */
  public void writeCsv(OutputStream out) throws IOException {
    CsvTable csv = CsvTable.forSpreadsheets(out);
    csv.row(UpgradeRow.COLUMNS);
    cells.forEach(cell -> csv.row(UpgradeRow.of(this, cell).fields()));
    csv.flush();
  }
}
