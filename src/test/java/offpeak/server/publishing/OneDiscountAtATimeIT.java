package offpeak.server.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import offpeak.model.Weekdays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random approvals and withdrawals, judged only by the instants of the rows that are exported. */
class OneDiscountAtATimeIT {
  private static final int STEPS = 12;
  private static final int DAYS = 16;
  private static final Desk DESK = Desk.create();

  /** Their mornings meet at many hours, also from neighbouring dates. */
  private static final List<Planned> RUNS =
      List.of(
          Planned.of("Europe/Paris", "A", "B", "C"),
          Planned.of("Europe/London", "C", "D"),
          Planned.of("Europe/Paris", "B", "D"),
          Planned.of("Pacific/Kiritimati", "A", "D"),
          Planned.of("Pacific/Pago_Pago", "A", "B", "D"));

  private record Planned(long run, ZoneId zone, List<String> cells) {
    static Planned of(String zone, String... cells) {
      return new Planned(DESK.zonedRun(zone, 20, cells), ZoneId.of(zone), List.of(cells));
    }
  }

  private record Price(String cell, long schedule, Instant start, Instant end) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noCellHasTwoDiscountsAtOneInstantAndNoPriceJustVanishes(int seed) {
    Random random = new Random(seed);
    // Europe's clocks change within these dates.
    LocalDate start = LocalDate.of(2100 + seed, 3, 20);
    List<Long> published = new ArrayList<>();
    Set<Price> ever = new HashSet<>();
    for (int step = 0; step < STEPS; step++) {
      Set<Price> added = new HashSet<>();
      if (step % 4 == 3) {
        long id = published.get(random.nextInt(published.size()));
        int status =
            DESK.withdrawal(id, start.plusDays(random.nextInt(DAYS))).extract().statusCode();
        assertThat(status).isIn(200, 409);
      } else {
        published.add(publishAny(random, start, added));
      }
      ever.addAll(added);

      List<Price> inForce = prices("in-force?format=tmf620&", start);
      assertThat(inForce).containsAll(added);
      for (int at = 1; at < inForce.size(); at++) {
        if (inForce.get(at).cell.equals(inForce.get(at - 1).cell)) {
          assertThat(inForce.get(at).start).isAfterOrEqualTo(inForce.get(at - 1).end);
        }
      }
      assertThat(Stream.concat(inForce.stream(), prices("tmf620/retired?", start).stream()))
          .containsExactlyInAnyOrderElementsOf(ever);
    }
    assertThat(prices("tmf620/retired?", start)).isNotEmpty();
  }

  /** Publishes a random calendar, and adds the prices that it must give. */
  private static long publishAny(Random random, LocalDate start, Set<Price> prices) {
    Planned planned = RUNS.get(random.nextInt(RUNS.size()));
    LocalDate first = start.plusDays(random.nextInt(DAYS / 2));
    LocalDate last = first.plusDays(1 + random.nextInt(DAYS / 2));
    String weekdays = List.of("all", "mon-fri", "sat,sun", "tue,thu,sun").get(random.nextInt(4));
    LocalDate except = first.plusDays(1 + random.nextInt(3));
    Map<String, ?> calendar =
        Map.of("weekdays", weekdays, "except", List.of("" + except), "also", List.of("" + first));
    long id = DESK.publish(planned.run, first, last, calendar);
    for (LocalDate date : first.datesUntil(last.plusDays(1)).toList()) {
      if (date.equals(first) || (Weekdays.parse(weekdays).includes(date) && !date.equals(except))) {
        Instant from = date.atTime(6, 0).atZone(planned.zone).toInstant();
        Instant to = date.atTime(12, 0).atZone(planned.zone).toInstant();
        planned.cells.forEach(cell -> prices.add(new Price(cell, id, from, to)));
      }
    }
    return id;
  }

  /** By cell and time. */
  private static List<Price> prices(String route, LocalDate start) {
    return DESK.operations()
        .given()
        .get("/api/schedules/" + route + "date=" + start + "&until=" + start.plusDays(DAYS))
        .as(JsonNode.class)
        .valueStream()
        .map(
            price ->
                new Price(
                    price.at("/place/0/id").asText(),
                    price.get("version").asLong(),
                    OffsetDateTime.parse(price.at("/validFor/startDateTime").asText()).toInstant(),
                    OffsetDateTime.parse(price.at("/validFor/endDateTime").asText()).toInstant()))
        .sorted(Comparator.comparing(Price::cell).thenComparing(Price::start))
        .toList();
  }
}
