package offpeak.server.congestion;

import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import offpeak.model.DateChoice;
import offpeak.model.Weekdays;
import offpeak.server.database.Database;
import offpeak.server.database.Memo;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.simulation.Baseline;
import org.jspecify.annotations.Nullable;

/** The congestion of revisions. It needs no customers, and is kept, as revisions never change. */
@ApplicationScoped
public class Congestions {
  private static final int KEPT_CELLS = 200_000;
  private static final int KEPT_CALENDARS = 200;

  private record Key(long revision, List<LocalDate> dates) {}

  private final Revisions revisions;
  private final Memo<Key, Congestion> known;
  private final Memo<Long, DateCalendar> calendars;

  Congestions(Database database, Revisions revisions) {
    this.known =
        new Memo<>(
            database,
            Caffeine.newBuilder()
                .maximumWeight(KEPT_CELLS)
                .<Key, Congestion>weigher((key, congestion) -> congestion.cells().size())
                .softValues()
                .build());
    this.calendars =
        new Memo<>(database, Caffeine.newBuilder().maximumSize(KEPT_CALENDARS).build());
    this.revisions = revisions;
  }

  /** On the dates that a choice such as {@code 2027-03-01..2027-03-05} names, or else on all. */
  Baseline baseline(Revision revision, @Nullable String dates) {
    return revisions.baseline(revision).select(chosen(revision, dates));
  }

  private static List<LocalDate> chosen(Revision revision, @Nullable String dates) {
    return dates == null || dates.isBlank()
        ? revision.dates
        : DateChoice.parse(dates).among(revision.dates, Weekdays.ALL);
  }

  DateCalendar calendar(Revision revision) {
    Baseline baseline = revisions.baseline(revision);
    return calendars.get(revision.id, id -> DateCalendar.of(baseline));
  }

  public Congestion of(Revision revision) {
    return of(revision, null);
  }

  Congestion of(Revision revision, @Nullable String dates) {
    Baseline baseline = baseline(revision, dates);
    return known.get(
        new Key(revision.id, baseline.network().dates()), key -> Congestion.of(baseline));
  }
}
