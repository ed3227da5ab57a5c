package offpeak.simulation;

import offpeak.model.Loads;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** One of the {@link Records}: its people, and the users who cannot move. */
public final class RecordedDay {
  private final int index;
  private final Crowd crowd;
  private final Loads background;
  private final double revenue;
  private @Nullable Loads baseline;

  RecordedDay(int index, Scenario day, Places places) {
    this.index = index;
    crowd = Crowd.of(day, places);
    background = day.network().background();
    revenue = day.revenue();
  }

  public Crowd crowd() {
    return crowd;
  }

  public Loads background() {
    return background;
  }

  double revenue() {
    return revenue;
  }

  /** The loads that this day's demands put on the network without discounts. */
  public synchronized Loads baseline() {
    if (baseline == null) {
      baseline = Response.of(crowd, new double[crowd.places().size()]);
    }
    return baseline;
  }

  /** The draws for one of this record's plays, counted from 0. No other record has them. */
  public Chance.Draws draws(Chance chance, Chance.Series series, int play) {
    return chance.day(series, index, play);
  }
}
