package offpeak.editing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Checks;
import offpeak.model.Keyword;
import offpeak.model.Limits;
import offpeak.model.Origin;
import offpeak.model.Wording;

/** One change for many cells, such as 20% more capacity. Results are rounded half up. */
public record CellAdjustment(Kind kind, double amount) {
  /** What the amount means. With a new capacity, the threshold keeps its share of it. */
  public enum Kind implements Keyword {
    /** Changes the capacity by a percentage. */
    SCALE_CAPACITY,
    /** Changes the capacity by a number of users. */
    ADD_CAPACITY,
    /** Sets the capacity to a number of users, which is then no longer an estimate. */
    SET_CAPACITY,
    /** Sets the threshold to a percentage of the capacity. */
    SET_THRESHOLD_SHARE;

    @Override
    public String id() {
      return Keyword.super.id();
    }

    public static Kind of(String id) {
      return Keyword.of(values(), id, "the change");
    }
  }

  public CellAdjustment {
    requireOrdinary(amount);
    if ((kind == Kind.ADD_CAPACITY || kind == Kind.SET_CAPACITY) && amount != Math.rint(amount)) {
      throw new BadInputException(
          "the amount must be a whole number of users, but is " + Wording.plain(amount));
    }
  }

  static void requireOrdinary(double amount) {
    Checks.within(amount, -Limits.MAGNITUDE, Limits.MAGNITUDE, "the amount");
  }

  Cell applyTo(Cell cell) {
    return switch (kind) {
      case SCALE_CAPACITY -> resized(cell, grown(cell.capacity(), amount), derived(cell));
      case ADD_CAPACITY -> resized(cell, cell.capacity() + (int) amount, derived(cell));
      case SET_CAPACITY -> resized(cell, (int) amount, Origin.GIVEN);
      case SET_THRESHOLD_SHARE ->
          cell.withCapacity(
              cell.capacity(),
              percentOf(cell.capacity(), BigDecimal.valueOf(amount)),
              cell.capacityOrigin());
    };
  }

  /** A changed guess is still a guess, but a changed measurement was not measured. */
  private static Origin derived(Cell cell) {
    return cell.estimated() ? Origin.GUESSED : Origin.GIVEN;
  }

  private static Cell resized(Cell cell, int capacity, Origin origin) {
    long threshold = (2L * cell.threshold() * capacity + cell.capacity()) / (2L * cell.capacity());
    return cell.withCapacity(capacity, (int) threshold, origin);
  }

  /** A number of users changed by a percentage. */
  static int grown(int users, double percent) {
    return percentOf(users, BigDecimal.valueOf(percent).add(BigDecimal.valueOf(100)));
  }

  /** In decimals, since 115% of 10 is under 11.5 in binary. The cast saturates. */
  private static int percentOf(int users, BigDecimal percent) {
    BigDecimal exact = percent.multiply(BigDecimal.valueOf(users)).movePointLeft(2);
    return (int) exact.setScale(0, RoundingMode.HALF_UP).doubleValue();
  }
}
