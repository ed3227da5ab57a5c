package offpeak.server.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import offpeak.formats.ScheduleDates;
import offpeak.model.Weekdays;
import offpeak.server.run.Run;
import offpeak.server.scenario.Revision;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LedgerTest {
  /** A zone that gives up summer time, as Mexico City did between tzdata 2021e and 2025a. */
  private static final class ChangingZone extends ZoneRulesProvider {
    static final String ID = "Test/Changing";
    private String like = "America/Chicago";

    @Override
    protected Set<String> provideZoneIds() {
      return Set.of(ID);
    }

    @Override
    protected @Nullable ZoneRules provideRules(String id, boolean forCaching) {
      return forCaching ? null : ZoneId.of(like).getRules();
    }

    @Override
    protected NavigableMap<String, ZoneRules> provideVersions(String id) {
      return new TreeMap<>(Map.of(like, ZoneId.of(like).getRules()));
    }
  }

  private static Publication approved(long place, String zone, String first, String last) {
    Publication publication = new Publication();
    publication.id = place;
    publication.precedence = place;
    publication.run = new Run();
    publication.run.revision = new Revision();
    publication.run.revision.timezone = zone;
    publication.takeDates(ScheduleDates.of(LocalDate.parse(first), LocalDate.parse(last)));
    return publication;
  }

  /** What applies in a cell that all of them cover. */
  private static List<String> summer(Publication... approved) {
    return new Ledger(List.of(approved), (own, other) -> BitSet.valueOf(new long[] {1}))
        .between(LocalDate.of(2027, 6, 1), LocalDate.of(2027, 8, 31)).stream()
            .map(part -> part.publication().id + ": " + part.term())
            .toList();
  }

  @Test
  void approvedDatesStayWhenTheirZonesRulesChange() {
    ChangingZone zone = new ChangingZone();
    ZoneRulesProvider.registerProvider(zone);
    Publication early = approved(1, ChangingZone.ID, "2027-07-01", "2027-07-15");
    Publication late = approved(2, ChangingZone.ID, "2027-07-16", "2027-07-31");
    Publication nextDoor = approved(3, "America/Chicago", "2027-08-01", "2027-08-02");
    List<String> asApproved =
        List.of("1: 1 Jul 2027 to 15 Jul 2027", "2: 16 Jul 2027 to 31 Jul 2027");
    assertThat(summer(early, late, nextDoor)).containsAll(asApproved);

    zone.like = "America/Regina";

    assertThat(summer(early, late)).isEqualTo(asApproved);
    // The last hour of 31 July is now the first of Chicago's August.
    assertThat(summer(early, late, nextDoor)).contains("2: 16 Jul 2027 to 30 Jul 2027");
  }

  @Test
  void datesAreWordedAsTheirPatternAndWhatBreaksIt() {
    Term march = Term.of(LocalDate.of(2027, 3, 1), LocalDate.of(2027, 3, 31), ZoneOffset.UTC);

    assertThat(march.only(date -> Weekdays.WORKING.includes(date) && date.getDayOfMonth() != 29))
        .hasToString("1 Mar 2027 to 31 Mar 2027, Monday to Friday, except 29 Mar 2027");
    assertThat(march.only(date -> Weekdays.WEEKEND.includes(date) || date.getDayOfMonth() == 29))
        .hasToString("6 Mar 2027 to 29 Mar 2027, Saturday and Sunday, and also 29 Mar 2027");
    assertThat(march.only(date -> date.getDayOfMonth() % 2 == 1))
        .hasToString("16 dates from 1 Mar 2027 to 31 Mar 2027");
  }
}
