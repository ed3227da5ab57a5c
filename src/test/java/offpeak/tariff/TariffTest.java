package offpeak.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.model.Weekdays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class TariffTest {
  private static final Application DATA = new Application("data", false, 5.0);
  private static final Day QUARTERS = new Day(4, 360, Day.UTC);
  private static final Cell CELL = new Cell("A", 5, 1);

  /** Takes {@code percents[class][node]}. */
  private static Tariff tariff(Network network, double[]... percents) {
    double[][] discounts = new double[percents.length][];
    for (int klass = 0; klass < percents.length; klass++) {
      double price = network.listPrice(klass);
      discounts[klass] = Arrays.stream(percents[klass]).map(off -> price * off / 100).toArray();
    }
    return Tariff.of(network, new Schedule(discounts));
  }

  private static Network network(Day day, List<Cell> cells) {
    return Network.of(day, "EUR", List.of(Contract.STANDARD), List.of(DATA), cells);
  }

  private static List<String> sentences(Tariff tariff, Weekdays weekdays) {
    TariffWords words = new TariffWords(tariff, weekdays, Map.of());
    return tariff.groups().stream().map(words::sentence).toList();
  }

  @Test
  void alikeCellsAreOneGroupAndZonesCountTheirMembers() {
    Cell zone = new Cell("Z", 5, 1).withMembers(List.of("1", "2", "3"));
    Network network =
        network(QUARTERS, List.of(CELL, new Cell("B", 5, 1), new Cell("C", 5, 1), zone));
    Tariff tariff =
        tariff(network, new double[] {0, 20, 20, 0, 0, 0, 0, 0, 0, 20, 20, 0, 10, 0, 10, 7.5});

    assertThat(sentences(tariff, Weekdays.WORKING))
        .containsExactly(
            "Group A, 3 cells, Monday to Friday: 10% off 00:00–06:00 and 12:00–18:00,"
                + " 7.5% off 18:00–24:00",
            "Group B, 2 cells, Monday to Friday: 20% off 06:00–18:00");
    assertThat(tariff.groupOf(1)).isEmpty();
    assertThat(tariff.mostWindows()).isEqualTo(3);
  }

  @Test
  void aWindowPassesMidnightOnlyWhereTheNextMorningHasItToo() {
    double[] night = {20, 0, 0, 20};
    Tariff tariff = tariff(network(QUARTERS, List.of(CELL)), night);

    assertThat(tariff.mostWindows()).isEqualTo(1);
    assertThat(sentences(tariff, Weekdays.ALL).get(0)).endsWith("20% off 18:00–06:00");
    assertThat(sentences(tariff, Weekdays.WORKING).get(0))
        .endsWith("20% off 00:00–06:00 and 18:00–24:00");
    assertThat(tariff(network(new Day(4, 60, Day.UTC), List.of(CELL)), night).mostWindows())
        .isEqualTo(2);
  }

  @Test
  void anOfferNamesItsClassesOnlyWhereTheyDiffer() {
    Network network =
        Network.of(
            new Day(1, 1440, Day.UTC),
            "EUR",
            List.of(Contract.STANDARD, Contract.PREMIUM),
            List.of(DATA, new Application("video", false, 0.07)),
            IntStream.range(0, 4).mapToObj(cell -> new Cell("C" + cell, 5, 1)).toList());
    Tariff tariff =
        tariff(
            network,
            new double[] {15, 0, 0, 5},
            new double[] {15, 10, 0, 0},
            new double[] {15, 0, 30, 0},
            new double[] {15, 10, 30, 0});

    assertThat(tariff.groups())
        .map(new TariffWords(tariff, Weekdays.ALL, Map.of())::offer)
        .containsExactly(
            "15% off all day",
            "for premium, 10% off all day",
            "for video, 30% off all day",
            "for data on standard, 5% off all day");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCardOfAScatteredScheduleStaysSmall(boolean located) throws Exception {
    Random random = new Random(1);
    List<Cell> cells =
        IntStream.range(0, 20_000)
            .mapToObj(
                cell ->
                    located
                        ? new Cell(
                            "C" + cell, 5, 1, random.nextDouble(), random.nextDouble(), false)
                        : new Cell("C" + cell, 5, 1))
            .toList();
    double[] percents = random.ints(4 * 20_000, 0, 11).mapToDouble(level -> 5 * level).toArray();
    Tariff tariff = tariff(network(QUARTERS, cells), percents);

    TariffCard card = TariffCard.of(new TariffWords(tariff, Weekdays.ALL, Map.of()));

    assertThat(tariff.groups()).map(Tariff.Group::label).doesNotHaveDuplicates().contains("AAA");
    assertThat(card.scattered()).isTrue();
    assertThat(card.entries()).hasSize(3);
    assertThat(parsed(card.map()).getElementsByTagName("circle").getLength()).isBetween(500, 7000);
    assertThat(card.mapCaption()).contains(located ? "A dot is a cell." : "A dot is 34 cells.");
  }

  @Test
  void namesAndIdsStayTextInThePictures() throws Exception {
    String odd = "<b a=\"&\">";
    Network network = network(QUARTERS, List.of(new Cell(odd, 5, 1, 48.0, 2.0, false)));
    Tariff tariff = tariff(network, new double[] {0, 20, 0, 0});

    TariffCard card = TariffCard.of(new TariffWords(tariff, Weekdays.WEEKEND, Map.of("A", odd)));

    assertThat(parsed(card.map()).getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo(odd);
    TariffCard.Entry entry = card.entries().get(0);
    assertThat(entry.heading()).isEqualTo(odd + ", 1 cell, Saturday and Sunday");
    assertThat(
            parsed(entry.strips().get(0).picture()).getDocumentElement().getAttribute("aria-label"))
        .isEqualTo("The day of " + odd);
  }

  private static Document parsed(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }
}
