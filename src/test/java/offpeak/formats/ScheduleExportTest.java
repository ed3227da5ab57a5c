package offpeak.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Schedule;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleExportTest {
  private static final String FORMULA = "=SUM(A1)";
  private static final Network PARIS = network("Europe/Paris", 60);

  @Test
  void anHourThatTheClocksSkipHasNoRow() throws IOException {
    assertThat(text(night(0.5), "2027-03-28", ExportFormat.CSV).lines())
        .containsExactly(
            "cell,application,contract,start,end,discount_percent,discount,currency",
            "'=SUM(A1),download,standard,2027-03-28T01:00:00+01:00,2027-03-28T03:00:00+02:00,25,0.5,EUR",
            "'=SUM(A1),download,standard,2027-03-28T03:00:00+02:00,2027-03-28T04:00:00+02:00,25,0.5,EUR");
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Paris, 60, 2027-10-31",
    "Europe/Paris, 15, 2027-10-31",
    "Europe/Paris, 90, 2027-03-28",
    "America/Santiago, 60, 2027-09-05",
    "America/Santiago, 30, 2027-04-03",
    "America/Havana, 20, 2027-11-07",
    "Australia/Lord_Howe, 60, 2027-10-03",
    "Asia/Kathmandu, 480, 2027-01-01"
  })
  void eachMinuteOfTheDateGetsTheDiscountOfItsWallClockSlot(
      String zone, int slotMinutes, LocalDate date) {
    Network network = network(zone, slotMinutes);
    double[] discounts = new double[network.slots()];
    Arrays.setAll(discounts, slot -> slot + 1);
    ZoneId clocks = ZoneId.of(zone);

    List<ScheduleRow> rows =
        ScheduleExport.of(network, new Schedule(new double[][] {discounts}), date, date)
            .rows()
            .sorted(Comparator.comparing(row -> row.start().toInstant()))
            .toList();

    var minute = date.atStartOfDay(clocks);
    for (ScheduleRow row : rows) {
      assertThat(row.start()).isEqualTo(minute.toOffsetDateTime());
      for (;
          minute.toOffsetDateTime().isBefore(row.end());
          minute = minute.plus(Duration.ofMinutes(1))) {
        int slot = (minute.getHour() * 60 + minute.getMinute()) / slotMinutes;
        assertThat(row.discount().intValueExact()).isEqualTo(slot + 1);
      }
    }
    assertThat(minute).isEqualTo(date.plusDays(1).atStartOfDay(clocks));
  }

  @Test
  void jsonHasTheSameRowsWithTextUnchanged() throws IOException {
    JsonNode rows = new ObjectMapper().readTree(text(night(0.5), "2027-01-04", ExportFormat.JSON));

    assertThat(rows).hasSize(3);
    assertThat(rows.get(0).get("cell").asText()).isEqualTo(FORMULA);
    assertThat(rows.get(2).get("end").asText()).isEqualTo("2027-01-04T04:00:00+01:00");
    assertThat(rows.get(2).get("discount_percent").doubleValue()).isEqualTo(25);
  }

  @Test
  void tmf620MergesNeighbouringSlots() throws IOException {
    JsonNode prices =
        new ObjectMapper().readTree(text(night(0.5), "2027-10-31", ExportFormat.TMF620));

    assertThat(prices).hasSize(1);
    assertThat(prices.at("/0/priceType").asText()).isEqualTo("discount");
    assertThat(prices.at("/0/percentage").doubleValue()).isEqualTo(25);
    assertThat(prices.at("/0/place/0/id").asText()).isEqualTo(FORMULA);
    assertThat(prices.at("/0/validFor/startDateTime").asText())
        .isEqualTo("2027-10-31T01:00:00+02:00");
    assertThat(prices.at("/0/validFor/endDateTime").asText())
        .isEqualTo("2027-10-31T04:00:00+01:00");
  }

  @Test
  void aDiscountAboveTheListPriceIsNoTariff() {
    assertThat(export(night(2), "2027-01-04").warning()).isEmpty();
    assertThat(export(night(3), "2027-01-04").warning()).get().asString().contains("150.0%");
    assertThatThrownBy(() -> text(night(3), "2027-01-04", ExportFormat.TMF620))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("list price");
  }

  @Test
  void aWorkbookGoesOnToMoreSheetsAndHoldsNoFormula() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    new ScheduleWorkbook(file, 3).write(export(night(0.5), "2027-01-04"));

    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(file.toByteArray()))) {
      List<Sheet> sheets = book.getSheets().toList();
      assertThat(sheets).hasSize(3);
      assertThat(sheets.get(0).read()).hasSize(1 + 2);
      assertThat(sheets.get(1).read()).hasSize(1 + 1);
      Row grid = sheets.get(2).read().get(1);
      assertThat(grid.getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(grid.getCellText(0)).isEqualTo(FORMULA);
      assertThat(grid.getCell(2).asNumber()).isEqualByComparingTo("25");
    }
  }

  @Test
  void aRangeHasEveryDateAndALimit() {
    LocalDate first = LocalDate.of(2027, 3, 27);
    ScheduleExport three = ScheduleExport.of(PARIS, night(0.5), first, first.plusDays(2));

    assertThat(three.rowCount()).isEqualTo(three.rows().count()).isEqualTo(3 + 2 + 3);
    assertThatThrownBy(() -> ScheduleExport.of(PARIS, night(1), first, first.plusDays(366)))
        .hasMessageContaining("the limit is 366");
    assertThatThrownBy(() -> ScheduleExport.of(PARIS, night(1), first, first.minusDays(1)))
        .hasMessageContaining("before the first");
  }

  @ParameterizedTest
  @CsvSource({"=1+1, '''=1+1'", "@x, '''@x'", "-x, '''-x'", "+x, '''+x'", "-1.5, -1.5", "007, 007"})
  void csvKeepsTextAsText(String text, String field) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    CsvTable table = CsvTable.forPrograms(file);
    table.row(text);
    table.flush();

    assertThat(file.toString(UTF_8)).isEqualTo(field + "\r\n");
    assertThat(CsvTable.unguard(field)).isEqualTo(text);
  }

  private static Network network(String zone, int slotMinutes) {
    return Network.of(
        new Day(Day.MINUTES / slotMinutes, slotMinutes, ZoneId.of(zone)),
        "EUR",
        List.of(Contract.STANDARD),
        List.of(new Application("download", false, 2.0)),
        List.of(new Cell(FORMULA, 5, 1)));
  }

  /** One discount from 01:00 to 04:00. */
  private static Schedule night(double discount) {
    double[] discounts = new double[24];
    Arrays.fill(discounts, 1, 4, discount);
    return new Schedule(new double[][] {discounts});
  }

  private static ScheduleExport export(Schedule schedule, String date) {
    return ScheduleExport.of(PARIS, schedule, LocalDate.parse(date), LocalDate.parse(date));
  }

  private static String text(Schedule schedule, String date, ExportFormat format)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    export(schedule, date).write(format, file);
    return file.toString(UTF_8);
  }
}
