package offpeak.intake.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import offpeak.intake.Samples;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.testing.DatedTown;
import offpeak.testing.Scenarios;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  private static final List<String> AWKWARD =
      List.of(
          "007",
          "7",
          "=1+1",
          " a",
          "a ",
          "a",
          "'a'",
          "'=1",
          "-5",
          "@x'",
          "Total",
          "id",
          "#N/A",
          "#",
          "NULL",
          "1.5E+10",
          "a,\"b\";c|d",
          "é",
          "e\u0301",
          "_x0041_",
          "<&>",
          "😀",
          "\uFFFF",
          "\u00a0",
          "TRUE",
          "sep=;",
          "08:00",
          "''");

  private static Scenario read(byte[] content) {
    return TablesImport.run(
            List.of(Samples.file("tables", content)), ReadOptions.DETECT, Work.unwatched())
        .scenario();
  }

  private static Scenario replace(Scenario scenario, Part part, String text) {
    return TablesImport.replace(
            scenario, part, Samples.csv(text), ReadOptions.DETECT, Work.unwatched())
        .scenario();
  }

  @Test
  void aTableThatChangesAPriceWarnsThatTheResponseChanges() {
    Scenario scenario = Scenarios.random(1).build();
    Application priced = scenario.network().applications().get(0);
    Function<Double, List<String>> warnings =
        price ->
            TablesImport.replace(
                    scenario,
                    Part.APPLICATIONS,
                    Samples.csv(
                        "id,realtime,list_price\n%s,false,%s\n".formatted(priced.id(), price)),
                    ReadOptions.DETECT,
                    Work.unwatched())
                .report()
                .warnings();

    assertThat(warnings.apply(priced.listPrice())).isEmpty();
    assertThat(warnings.apply(0.05))
        .singleElement()
        .asString()
        .contains("a percentage off will move people differently");
  }

  private static Scenario awkward(Random random) {
    List<String> ids = new ArrayList<>(AWKWARD);
    Collections.shuffle(ids, random);
    Network network =
        Network.of(
            new Day(2, 5, ZoneId.of("Asia/Kolkata")),
            "INR",
            List.of(new Contract(ids.get(0), 1.234, random.nextDouble())),
            List.of(
                new Application(ids.get(1), true, 0.1 + 0.2),
                new Application(ids.get(2), false, null)),
            ids.stream()
                .map(id -> new Cell(id, 1000, 0, -random.nextDouble(), 1e-7, true))
                .toList());
    CustomersBuilder customers = new CustomersBuilder(network);
    for (String id : ids) {
      customers
          .customer(id, 0, Limits.COUNT, random.ints(2, 0, ids.size()).toArray())
          .demand(
              0,
              1,
              Double.MIN_VALUE,
              new double[] {
                random.nextGaussian() * 1e8,
                random.nextBoolean() ? -1e-300 : CustomersBuilder.RULED_OUT
              });
    }
    return new Scenario(random.nextBoolean() ? "" : ids.get(3), network, customers.build());
  }

  private static Scenario any(long seed) {
    Random random = new Random(seed);
    return random.nextBoolean()
        ? awkward(random)
        : Scenarios.random(seed)
            .cells(3)
            .slots(1 + random.nextInt(6))
            .customers(random.nextInt(9))
            .contracts(2)
            .applications(2)
            .mostCount(5)
            .competing()
            .graded()
            .background(3)
            .build();
  }

  @Property(tries = 25, seed = "1")
  void everyScenarioComesBackEqual(@ForAll long seed) {
    Scenario scenario = any(seed);

    assertThat(read(Samples.bytes(TablesWriter.of(scenario)::writeZip))).isEqualTo(scenario);
    assertThat(read(Samples.bytes(TablesWriter.of(scenario)::writeWorkbook))).isEqualTo(scenario);
    assertThat(
            replace(
                scenario,
                Part.CELLS,
                new String(
                    Samples.bytes(out -> TablesWriter.of(scenario).writeCsv(Part.CELLS, out)),
                    UTF_8)))
        .isEqualTo(scenario);
  }

  @Test
  void datesZonesAndOriginsComeBackEqual() {
    Scenario town = DatedTown.scenario();

    assertThat(read(Samples.bytes(TablesWriter.of(town)::writeZip))).isEqualTo(town);
    assertThat(read(Samples.bytes(TablesWriter.of(town)::writeWorkbook))).isEqualTo(town);
  }

  @Test
  void newCapacitiesKeepTheDatesAndTheMembers() {
    Scenario town = DatedTown.scenario();

    Scenario changed = replace(town, Part.CELLS, "id,capacity\nfarm,6\nnorth,20\ncentre,12");

    assertThat(changed.customers()).isEqualTo(town.customers());
    assertThat(changed.network().datedBackground()).isEqualTo(town.network().datedBackground());
    assertThat(changed.network().cells().get(0).members()).containsExactly("007", "=barn");
  }

  @Test
  void datesAreReadAsASpreadsheetSavesThem() {
    Scenario changed =
        replace(
            DatedTown.scenario(),
            Part.BACKGROUND,
            "Date;cell;application;contract;0;1;2\n13.03.2027;farm;calls;standard;1;2;3");

    assertThat(changed.network().dates()).hasSize(4).endsWith(LocalDate.parse("2027-03-13"));
    assertThat(changed.network().backgroundDay(0, 0, LocalDate.parse("2027-03-13")))
        .containsExactly(1, 2, 3);
  }

  @Property(tries = 80, seed = "2")
  void aDamagedTableIsReadOrRefusedInPlainWords(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Map<String, byte[]> files =
        Samples.unzip(Samples.bytes(TablesWriter.of(Scenarios.fiveCustomers())::writeZip));
    files.compute(
        Part.values()[random.nextInt(files.size())].id() + ".csv",
        (name, file) -> Samples.damage(file, random));
    try {
      assertThat(read(Samples.zip(files)).network().cells()).isNotEmpty();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("tables");
    }
  }

  @Test
  void aLongTableGoesOnInFurtherSheets() throws IOException {
    Scenario scenario = awkward(new Random(1));

    byte[] workbook = Samples.bytes(new TablesWriter(scenario, part -> true, 10)::writeWorkbook);

    assertThat(new String(Samples.unzip(workbook).get("xl/workbook.xml"), UTF_8))
        .contains("demands 3");
    assertThat(read(workbook)).isEqualTo(scenario);
  }

  @Test
  void blankTemplatesAreRefusedUntilTheyAreFilledIn(@TempDir Path folder) throws IOException {
    byte[] blank = Samples.bytes(TablesWriter.blank()::writeZip);
    Map<String, String> typed =
        Map.of(
            "cells.csv",
            "007,100",
            "customers.csv",
            "a,premium," + ",007".repeat(24),
            "demands.csv",
            "a,data,1,0.5,1,0");
    for (Map.Entry<String, byte[]> file : Samples.unzip(blank).entrySet()) {
      Files.writeString(
          folder.resolve(file.getKey()),
          new String(file.getValue(), UTF_8) + typed.getOrDefault(file.getKey(), ""));
    }

    Scenario scenario =
        TablesImport.run(List.of(ImportFile.of(folder)), ReadOptions.DETECT, Work.unwatched())
            .scenario();

    assertThat(scenario.network().cells()).containsExactly(new Cell("007", 100, 32));
    assertThat(scenario.revenue()).isEqualTo(5);
    assertThatThrownBy(() -> read(blank)).hasMessageContaining("\"cells.csv\" has no rows");
  }

  @Test
  void oneTableIsReplacedByItself() {
    Scenario scenario = Scenarios.fiveCustomers();
    String cell = scenario.network().cells().get(0).id();

    Scenario changed = replace(scenario, Part.CELLS, "Capacity;Cell\n1.500;new\n9;" + cell);

    assertThat(changed.network().cells())
        .containsExactly(new Cell("new", 1500, 480), new Cell(cell, 9, 3));
    assertThat(changed.customers().get(changed.network(), 4))
        .isEqualTo(scenario.customers().get(scenario.network(), 4));
    assertThatThrownBy(() -> replace(scenario, Part.CELLS, "id,capacity\nnew,5"))
        .hasMessageContaining("table of customers, line 2: unknown cell");
    assertThatThrownBy(() -> replace(scenario, Part.CELLS, "id,capacity\n" + cell + ",many"))
        .hasMessageContaining("data.csv, line 2: capacity is not a number: \"many\"");
    assertThatThrownBy(
            () ->
                replace(scenario, Part.DEMANDS, "customer,application,requests,sensitivity,0,1,2"))
        .hasMessageContaining("no rows of data");
  }

  @Test
  void anUnknownIdIsNamedWithoutItsControlCharacters() {
    assertThatThrownBy(
            () ->
                replace(
                    DatedTown.scenario(),
                    Part.BACKGROUND,
                    "cell,application,contract,0,1,2\nfarm,calls\u001b[2J,standard,1,2,3"))
        .hasMessageEndingWith("unknown application \"calls?[2J\"");
  }
}
