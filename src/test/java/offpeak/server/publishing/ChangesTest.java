package offpeak.server.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.tariff.RealCells;
import org.junit.jupiter.api.Test;

class ChangesTest {
  /** One class, with a row of percentages for each cell. */
  private static Changes.Offer offer(
      String application, double price, int slotMinutes, List<String> cells, double... percents) {
    Network network =
        Network.of(
            new Day(percents.length / cells.size(), slotMinutes, Day.UTC),
            "EUR",
            List.of(Contract.STANDARD),
            List.of(new Application(application, false, price)),
            cells.stream().map(id -> new Cell(id, 5, 1)).toList());
    double[] discounts = Arrays.stream(percents).map(percent -> price * percent / 100).toArray();
    return new Changes.Offer(
        network, new Schedule(new double[][] {discounts}), RealCells.of(network));
  }

  private static List<String> lines(Changes changes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    changes.writeCsv(out);
    return out.toString(StandardCharsets.UTF_8).lines().skip(1).toList();
  }

  @Test
  void cellsAreMatchedByIdAndEachKindIsCounted() {
    Changes.Offer old = offer("data", 5, 480, List.of("B", "A"), 10, 10, 0, 20, 30, 0);
    Changes.Offer proposed =
        offer("data", 5, 480, List.of("A", "B", "C"), 25, 15, 0, 10, 0, 0, 0, 0, 40);

    Changes.Summary summary = new Changes(proposed, Map.of("A", old, "B", old)).summary();

    assertThat(summary).isEqualTo(new Changes.Summary(1, 1, 1, 1, 1, 3, summary.largest()));
    assertThat(summary.largest())
        .extracting(change -> change.cell() + " " + change.start() + " " + change.kind().id())
        .containsExactly("C 16:00 added", "A 08:00 lowered", "B 08:00 removed", "A 00:00 raised");
  }

  @Test
  void slotsOfOtherLengthsAreCutWhereEitherChanges() throws IOException {
    Changes.Offer old = offer("data", 5, 720, List.of("A"), 10, 20);
    Changes.Offer proposed = offer("data", 5, 480, List.of("A"), 10, 20);

    assertThat(lines(new Changes(proposed, Map.of("A", old))))
        .containsExactly(
            "A,data,standard,08:00,12:00,raised,10,20,0.5,EUR,1,EUR",
            "A,data,standard,16:00,24:00,removed,20,0,1,EUR,0,EUR");
  }

  @Test
  void aClassThatTheProposalLacksLosesItsDiscounts() throws IOException {
    Changes.Offer old = offer("video", 0.07, 1440, List.of("A"), 15);
    Changes.Offer proposed = offer("data", 5, 1440, List.of("A"), 0);

    assertThat(lines(new Changes(proposed, Map.of("A", old))))
        .containsExactly("A,video,standard,00:00,24:00,removed,15,0,0.0105,EUR,0,EUR");
  }

  @Test
  void theSameShareOfAnotherPriceIsAChange() throws IOException {
    Changes.Offer old = offer("data", 0.07, 1440, List.of("A"), 15);
    Changes.Offer proposed = offer("data", 0.05, 1440, List.of("A"), 15);

    assertThat(lines(new Changes(proposed, Map.of("A", old))))
        .containsExactly("A,data,standard,00:00,24:00,lowered,15,15,0.0105,EUR,0.0075,EUR");
  }
}
