package offpeak.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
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
import offpeak.model.Weekdays;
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
      assertThat(sheets)
          .map(Sheet::getName)
          .startsWith("Schedule", "Schedule (2)", "download, standard", "Groups", "About");
      assertThat(sheets.get(0).read()).hasSize(1 + 2);
      assertThat(sheets.get(1).read()).hasSize(1 + 1);
      Row grid = sheets.get(2).read().get(1);
      assertThat(grid.getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(grid.getCellText(0)).isEqualTo(FORMULA);
      assertThat(grid.getCell(2).asNumber()).isEqualByComparingTo("25");
    }
  }

  @Test
  void aWorkbookHasRealDatesGroupsAndFactsAndKeepsIdsAsTheyAre() throws IOException {
    Network zoned = PARIS.withCells(List.of(new Cell("Z", 5, 1).withMembers(List.of("A_x0041_"))));
    ScheduleSource source =
        ScheduleSource.of(zoned, night(0.5))
            .on(Weekdays.WEEKEND)
            .stating(List.of(new ScheduleSource.Fact("Run", "7")));
    LocalDate date = LocalDate.of(2027, 3, 28);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ScheduleExport.of(source, ScheduleDates.of(date, date)).write(ExportFormat.XLSX, file);

    // This reader leaves escapes as they are stored; a spreadsheet reads _x005F_ as _.
    String stored = "A_x005F_x0041_";
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(file.toByteArray()))) {
      Row first = book.getFirstSheet().read().get(1);
      assertThat(first.getCellText(0)).isEqualTo(stored);
      assertThat(first.getCellText(3)).isEqualTo("2027-03-28T01:00:00+01:00");
      assertThat(first.getCell(8).asDate()).isEqualTo(date.atStartOfDay());
      assertThat(first.getCell(10).asDate()).isEqualTo(date.atTime(3, 0));
      assertThat(texts(book, "Groups"))
          .endsWith("Group A|" + stored + "|Z|Saturday and Sunday|25% off 01:00–04:00");
      assertThat(texts(book, "About")).contains("Time zone|Europe/Paris", "Run|7", "Rows|2");
    }
  }

  private static List<String> texts(ReadableWorkbook book, String sheet) throws IOException {
    return book.findSheet(sheet).orElseThrow().read().stream()
        .map(row -> String.join("|", row.stream().map(cell -> cell.getText()).toList()))
        .toList();
  }

  @Test
  void aZoneGivesRowsForEachOfItsMembersOnTheChosenDates() {
    Network zoned = PARIS.withCells(List.of(new Cell("Z", 5, 1).withMembers(List.of("7", "007"))));
    ScheduleSource source = ScheduleSource.of(zoned, night(0.5));
    ScheduleDates dates =
        new ScheduleDates(
            LocalDate.of(2027, 3, 26),
            LocalDate.of(2027, 3, 30),
            Weekdays.WORKING,
            ScheduleDates.list("2027-03-29 .. 2027-03-30;\n2027-12-25", "except"),
            ScheduleDates.list("2027-03-27", "also"));
    ScheduleExport export = ScheduleExport.of(source, dates);

    assertThat(export.rows().map(row -> row.cell() + " " + row.start().getDayOfMonth()).distinct())
        .containsExactly("7 26", "7 27", "007 26", "007 27");
    assertThat(export.search("7").rowCount()).isEqualTo(6);
    assertThat(export.search("0").rows().map(ScheduleRow::cell)).containsOnly("007");
    assertThat(ScheduleExport.of(source.byZone(), dates).rows().map(ScheduleRow::cell))
        .containsOnly("Z");
    ScheduleExport twice = ScheduleExport.joined(List.of(export, export));
    for (int offset = 0; offset <= 24; offset++) {
      assertThat(twice.rows(offset, 5)).isEqualTo(twice.rows().skip(offset).limit(5).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Paris, 2027-10-30",
    "America/Santiago, 2027-04-02",
    "Asia/Kolkata, 2027-01-01"
  })
  void aPriceIsTheSameInEveryRangeThatHoldsIt(String zone, LocalDate first) throws IOException {
    double[] discounts = new double[48];
    Arrays.fill(discounts, 0, 5, 0.5);
    Arrays.fill(discounts, 44, 48, 0.5);
    Schedule overMidnight = new Schedule(new double[][] {discounts});
    Network network = network(zone, 30);
    List<JsonNode> dayByDay = new ArrayList<>();
    for (LocalDate date : first.datesUntil(first.plusDays(3)).toList()) {
      prices(ScheduleExport.of(network, overMidnight, date, date)).forEach(dayByDay::add);
    }
    ScheduleExport range = ScheduleExport.of(network, overMidnight, first, first.plusDays(2));

    assertThat(prices(range)).containsExactlyElementsOf(dayByDay);
    assertThat(range.entryCount(ExportFormat.TMF620)).isEqualTo(dayByDay.size());
    assertThat(dayByDay).map(price -> price.get("name")).doesNotHaveDuplicates();
  }

  private static JsonNode prices(ScheduleExport export) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    export.write(ExportFormat.TMF620, "spec-1", file);
    return new ObjectMapper().readTree(file.toByteArray());
  }

  @Test
  void theSpecificationHoldsEachCharacteristicThatAPriceUses() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Tmf620.writeSpecification(List.of(PARIS, PARIS), file);
    JsonNode declared = new ObjectMapper().readTree(file.toByteArray());
    JsonNode uses = prices(export(night(0.5), "2027-01-04")).at("/0/prodSpecCharValueUse");

    for (JsonNode use : uses) {
      assertThat(((ObjectNode) use).remove("productSpecification").get("id").asText())
          .isEqualTo("spec-1");
    }
    assertThat(uses).hasSize(2).isEqualTo(declared.get("productSpecCharacteristic"));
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
