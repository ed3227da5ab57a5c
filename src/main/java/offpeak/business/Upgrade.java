package offpeak.business;

import offpeak.model.Cell;
import offpeak.model.Keyword;
import offpeak.model.Wording;

/**
 * When one cell's upgrade is due, without and with a schedule.
 *
 * @param busyWithout its highest mean load in any slot
 * @param growth of traffic in a year, as a share
 */
public record Upgrade(Cell cell, double busyWithout, double busyWith, double growth) {
  public static final int MONTHS = 12;

  /** Less rounding: a load that grows to the capacity in just one year has room for that year. */
  private static final double A_YEAR = 1 - 1e-9;

  /** A shift that rounds to no month is not worth a verdict. */
  private static final double LEAST_YEARS = 0.5 / MONTHS;

  /** Nor is a smaller rise of the busy load, in a cell whose upgrade is due already. */
  private static final double LEAST_RISE = 0.01;

  /** What the schedule does for a congested cell, from the best to the worst. */
  public enum Outlook implements Keyword {
    RELIEVED("Relieved"),
    DEFERRED("Upgrade deferred"),
    UPGRADE("Needs an upgrade anyway"),
    WORSE("Made worse");

    private final String label;

    Outlook(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** The years until the upgrade is due; infinite if the load never reaches the capacity. */
  public double dueWithout() {
    return due(busyWithout);
  }

  public double dueWith() {
    return due(busyWith);
  }

  private double due(double busy) {
    return busy >= cell.capacity() ? 0 : Math.log(cell.capacity() / busy) / Math.log1p(growth);
  }

  /** Whether the upgrade falls into the coming year, without the schedule or with it. */
  public boolean isCongested() {
    return Math.min(dueWithout(), dueWith()) < A_YEAR;
  }

  /** The part of the coming year in which the schedule spares the upgrade; negative if it hurts. */
  public double yearsDeferred() {
    return Math.min(1, dueWith()) - Math.min(1, dueWithout());
  }

  public Outlook outlook() {
    double delay = dueWith() - dueWithout();
    if (delay <= -LEAST_YEARS || (dueWith() == 0 && busyWith > (1 + LEAST_RISE) * busyWithout)) {
      return Outlook.WORSE;
    }
    if (delay >= LEAST_YEARS) {
      return dueWith() >= A_YEAR ? Outlook.RELIEVED : Outlook.DEFERRED;
    }
    return Outlook.UPGRADE;
  }

  /** Such as {@code Upgrade deferred by 7 months}. */
  public String verdict() {
    Outlook outlook = outlook();
    return outlook == Outlook.DEFERRED
        ? outlook.label() + " by " + Wording.counted(Math.round(MONTHS * yearsDeferred()), "month")
        : outlook.label();
  }

  /**
   * Whether discounts have a chance here: they defer the upgrade, or twice the present fall of the
   * busy load would, as a run that spends on such cells alone might achieve.
   */
  public boolean canBeSaved() {
    double hoped = Math.max(0, busyWith - Math.max(0, busyWithout - busyWith));
    return dueWithout() < A_YEAR && due(hoped) - dueWithout() >= LEAST_YEARS;
  }
}
