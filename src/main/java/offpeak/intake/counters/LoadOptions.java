package offpeak.intake.counters;

import offpeak.intake.records.Shares;
import offpeak.intake.table.Names;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.model.TypedNumber;
import org.jspecify.annotations.Nullable;

/**
 * The options that only the import of counters has.
 *
 * @param shiftable the share of the users who can move their request
 * @param utilisationLimit the share of its resources at which a cell counts as full
 * @param like a network whose time zone, slots, cells and zones the scenario takes, so that the two
 *     can be compared
 */
public record LoadOptions(
    double shiftable, double utilisationLimit, Repeats repeats, @Nullable Network like) {
  public static final LoadOptions DEFAULT =
      new LoadOptions(LoadImport.DEFAULT_SHIFTABLE, 0.7, Repeats.ADD, null);

  private static final double LEAST_LIMIT = 0.05;

  /** What becomes of rows that differ, but have the same cell and time. */
  public enum Repeats {
    /** They are parts of the cell, such as its carriers. */
    ADD,
    /** They measure the same thing again. */
    MEAN
  }

  public LoadOptions {
    if (!(shiftable >= 0 && shiftable <= 1)) {
      throw new BadInputException("--shiftable is a share from 0 to 1, but is " + shiftable);
    }
    if (!(utilisationLimit >= LEAST_LIMIT && utilisationLimit <= 1)) {
      throw new BadInputException(
          "--utilisation-limit must be from 5% to 100%, but is "
              + Shares.percent(utilisationLimit));
    }
  }

  /** The options as a user types them; what is null has its default. */
  public static LoadOptions parse(
      @Nullable String shiftable, @Nullable String utilisationLimit, @Nullable String repeats) {
    return new LoadOptions(
        shiftable == null ? DEFAULT.shiftable : shiftable(shiftable),
        utilisationLimit == null
            ? DEFAULT.utilisationLimit
            : Shares.parse(utilisationLimit, "--utilisation-limit"),
        repeats == null ? DEFAULT.repeats : Names.choice(Repeats.class, repeats, "--repeats"),
        null);
  }

  public LoadOptions withLike(@Nullable Network other) {
    return new LoadOptions(shiftable, utilisationLimit, repeats, other);
  }

  /** Without a percent sign it is a share, so that 2 is refused and not taken for 2%. */
  private static double shiftable(String text) {
    return text.contains("%")
        ? Shares.parse(text, "--shiftable")
        : TypedNumber.parse(text, "--shiftable", "a share such as 0.2 or 20%").doubleValue();
  }
}
