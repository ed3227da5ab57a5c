package offpeak.business;

import java.util.Arrays;
import java.util.List;
import offpeak.model.Cell;
import org.jspecify.annotations.Nullable;

/** An {@link Upgrade} as files and the API give it. Its months are null for never. */
public record UpgradeRow(
    String cell,
    @Nullable Double lat,
    @Nullable Double lon,
    int capacity,
    double busyLoadWithout,
    double busyLoadWith,
    @Nullable Double dueMonthsWithout,
    @Nullable Double dueMonthsWith,
    @Nullable Double saving,
    String currency,
    String outlook,
    String verdict) {
  static final List<String> COLUMNS =
      List.of(
          "cell",
          "lat",
          "lon",
          "capacity",
          "busy_load_without",
          "busy_load_with",
          "due_months_without",
          "due_months_with",
          "saving",
          "currency",
          "outlook",
          "verdict");

  public static UpgradeRow of(Upgrades all, Upgrade upgrade) {
    Cell cell = upgrade.cell();
    Double saving = all.saving(upgrade);
    return new UpgradeRow(
        cell.id(),
        cell.lat(),
        cell.lon(),
        cell.capacity(),
        rounded(upgrade.busyWithout()),
        rounded(upgrade.busyWith()),
        months(upgrade.dueWithout()),
        months(upgrade.dueWith()),
        saving == null ? null : rounded(saving),
        all.network().currency(),
        upgrade.outlook().id(),
        upgrade.verdict());
  }

  List<@Nullable Object> fields() {
    return Arrays.<@Nullable Object>asList(
        cell,
        lat,
        lon,
        capacity,
        busyLoadWithout,
        busyLoadWith,
        dueMonthsWithout,
        dueMonthsWith,
        saving,
        currency,
        outlook,
        verdict);
  }

  private static @Nullable Double months(double years) {
    return Double.isFinite(years) ? rounded(Upgrade.MONTHS * years) : null;
  }

  private static double rounded(double value) {
    return Math.rint(100 * value) / 100 + 0.0;
  }
}
