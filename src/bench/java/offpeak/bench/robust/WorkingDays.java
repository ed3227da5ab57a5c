package offpeak.bench.robust;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Scenario;
import offpeak.model.Weekdays;
import offpeak.work.Work;

/** Working days of a generated city. */
final class WorkingDays {
  static final LocalDate FIRST = LocalDate.of(2027, 3, 1);

  private WorkingDays() {}

  static Scenario of(CityOptions city, LocalDate first, int count) {
    List<LocalDate> dates =
        Stream.iterate(first, date -> date.plusDays(1))
            .filter(Weekdays.WORKING::includes)
            .limit(count)
            .toList();
    return City.generate(city, dates, Work.unwatched());
  }
}
