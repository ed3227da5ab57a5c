package offpeak.intake.counters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.intake.Samples;
import offpeak.intake.records.DateOptions;
import offpeak.intake.table.ImportFile;
import offpeak.model.Scenario;
import offpeak.simulation.Baseline;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

/** However a vendor lays out its counters, they give the loads and capacities of the clean file. */
class VendorExportsTest {
  private static final int LAYOUTS = 40;
  private static final int CELLS = 4;
  private static final int HOURS = 48;
  private static final LocalDateTime START = LocalDateTime.of(2027, 3, 15, 0, 0);

  /** A cell's hour. Where {@code missing}, the export has a row without figures. */
  private record Counted(int cell, LocalDateTime start, int users, int percent, boolean missing) {
    String station() {
      return "S" + cell / 2;
    }

    String name() {
      return station() + "_" + cell % 2;
    }

    String at(int minutesLater, String pattern) {
      return DateTimeFormatter.ofPattern(pattern).format(start.plusMinutes(minutesLater));
    }
  }

  /** A column: its header, and its field in a row. */
  private record Column(String header, Function<Counted, Object> field) {}

  private static final String CLOCK = "yyyy-MM-dd HH:mm";

  private static final List<List<Column>> TIMES =
      List.of(
          List.of(new Column("Period start time", row -> row.at(0, "MM.dd.yyyy HH:mm:ss"))),
          List.of(new Column("Time", row -> row.at(0, CLOCK) + " DST")),
          List.of(new Column("End Time", row -> row.at(60, CLOCK))),
          List.of(
              new Column("Period end", row -> row.at(59, CLOCK) + ":59"),
              new Column("Period (min)", row -> 60)),
          List.of(
              new Column("Begin Time", row -> row.at(0, CLOCK)),
              new Column("End Time", row -> row.at(60, CLOCK)),
              new Column("Granularity", row -> "1 hour")),
          List.of(
              new Column("DATE_ID", row -> row.at(0, "yyyy-MM-dd")),
              new Column("HOUR_ID", row -> row.start().getHour()),
              new Column("MIN_ID", row -> 0)),
          List.of(
              new Column(
                  "Time",
                  row ->
                      row.start().getHour() % 2 == 0
                          ? row.at(0, CLOCK)
                          : row.at(-1, CLOCK) + ":59.995")));

  private static final List<List<Column>> PLACES =
      List.of(
          List.of(
              new Column("LNBTS name", Counted::station), new Column("LNCEL name", Counted::name)),
          List.of(new Column("ERBS", Counted::station), new Column("EUtranCellFDD", Counted::name)),
          List.of(
              new Column("Cell ID", row -> row.cell() % 2), new Column("Cell Name", Counted::name)),
          List.of(
              new Column("eNodeB Name", Counted::station),
              new Column("LocalCell Id", row -> row.cell() % 2)),
          List.of(
              new Column("Site", Counted::station),
              new Column("Sector", row -> row.cell() % 2 + ".0")));

  private static final List<List<Column>> USERS =
      List.of(
          List.of(new Column("L.Traffic.User.Avg", Counted::users)),
          List.of(
              new Column("Avg RRC conn UE", Counted::users),
              new Column("Avg act UEs DL", row -> row.users() / 9)),
          List.of(new Column("Ave RRC Connected Ue", row -> row.users() + ".00")),
          List.of(new Column("RRC.ConnMean", Counted::users)),
          List.of(new Column("Average number of connected users", Counted::users)),
          List.of(
              new Column("pmRrcConnLevSum", row -> 720 * row.users()),
              new Column("pmRrcConnLevSamp", row -> 720)));

  private static final List<List<Column>> UTILISATION =
      List.of(
          List.of(
              new Column("RRU.PrbTotDl", Counted::percent),
              new Column("RRU.PrbTotUl", row -> row.percent() / 3)),
          List.of(new Column("[FDD]DL PRB Utilization Rate", row -> row.percent() / 100.0)),
          List.of(new Column("E-UTRAN Avg PRB usage per TTI DL", Counted::percent)),
          List.of(new Column("Downlink PRB utilisation", row -> row.percent() + "%")),
          List.of(
              new Column("L.ChMeas.PRB.DL.Used.Avg", row -> row.percent() / 2.0),
              new Column("L.ChMeas.PRB.DL.DrbUsed.Avg", row -> row.percent() / 3.0),
              new Column("L.ChMeas.PRB.DL.Avail", row -> 50)));

  private static final List<String> DECOYS =
      List.of(
          "RRC.ConnEstabAtt.sum",
          "RRC.ConnMax",
          "L.Traffic.User.Max",
          "RRC Setup Success Rate (%)",
          "Average DL Throughput per User",
          "Max RRC conn UE",
          "Avg VoLTE Users",
          "UL PRB Utilization Rate",
          "LTE_CceAgg_1",
          "LTE_CceAgg_2",
          "Cell Availability",
          "CPU Load (%)",
          "Users_QCI_1",
          "Users_QCI_9");

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Counted> counters(Random random) {
    return IntStream.range(0, CELLS * HOURS)
        .mapToObj(
            row -> {
              int users = 5 + random.nextInt(90);
              return new Counted(
                  row / HOURS,
                  START.plusHours(row % HOURS),
                  users,
                  users / (1 + row / HOURS) + random.nextInt(6),
                  row % HOURS == 3 && random.nextBoolean());
            })
        .toList();
  }

  private static List<ImportFile> clean(List<Counted> rows) {
    return List.of(
        Samples.csv(
            rows.stream()
                .filter(row -> !row.missing())
                .map(
                    row -> row.name() + "," + row.start() + "," + row.users() + "," + row.percent())
                .collect(Collectors.joining("\n", "cell,time,users,utilisation\n", ""))));
  }

  private static List<Column> layout(Random random) {
    String nothing = any(random, List.of("", "NIL", "/0", "<null>", "None", "#DIV/0!"));
    List<Column> columns = new ArrayList<>(any(random, TIMES));
    columns.addAll(any(random, PLACES));
    for (List<Column> figures : List.of(any(random, USERS), any(random, UTILISATION))) {
      figures.forEach(
          column ->
              columns.add(
                  new Column(
                      column.header(),
                      row -> row.missing() ? nothing : column.field().apply(row))));
    }
    DECOYS.stream()
        .filter(header -> random.nextBoolean())
        .forEach(header -> columns.add(new Column(header, row -> row.users() + header.length())));
    Collections.shuffle(columns, random);
    return columns;
  }

  /** Sorted by cell or by time, in one file or in two that overlap. */
  private static List<ImportFile> exported(
      List<Counted> counters, List<Column> columns, Random random) {
    List<Counted> rows = new ArrayList<>(counters);
    rows.sort(
        any(
            random,
            List.of(Comparator.comparing(Counted::cell), Comparator.comparing(Counted::start))));
    String separator = any(random, List.of(",", ";", "\t"));
    String written = columns.stream().map(Column::header).collect(Collectors.joining(separator));
    String header =
        any(
            random,
            List.of(written, written.toUpperCase(Locale.ROOT), written.toLowerCase(Locale.ROOT)));
    List<String> lines =
        rows.stream()
            .map(
                row ->
                    columns.stream()
                        .map(column -> column.field().apply(row).toString())
                        .collect(Collectors.joining(separator)))
            .toList();
    int half = lines.size() / 2;
    List<List<String>> parts =
        random.nextBoolean()
            ? List.of(lines)
            : List.of(lines.subList(0, half), lines.subList(half - 9, lines.size()));
    return parts.stream()
        .map(part -> Samples.csv(header + "\n" + String.join("\n", part)))
        .toList();
  }

  /** A measurement file for each station, with users and utilisation in blocks of their own. */
  private static List<ImportFile> measured(List<Counted> rows) {
    Map<String, StringBuilder> blocks = new LinkedHashMap<>();
    for (Counted row : rows) {
      String period =
          "<granPeriod duration='PT3600S' endTime='%s:00Z'/>".formatted(row.start().plusHours(1));
      blocks
          .computeIfAbsent(
              row.station(),
              station ->
                  new StringBuilder("<managedElement localDn='ManagedElement=" + station + "'/>"))
          .append(
              """
              <measInfo>%1$s<measType p="2">RRC.ConnMean</measType><measType p="1">RRC.ConnMax</measType>
              <measValue measObjLdn="ENodeBFunction=1,EUtranCellFDD=%2$s"><r p="1">999</r><r p="2">%3$s</r>
              <suspect>%5$s</suspect></measValue></measInfo>
              <measInfo>%1$s<measTypes>RRU.PrbTotUl RRU.PrbTotDl</measTypes>
              <measValue measObjLdn="EUtranCellFDD=%2$s"><measResults>1 %4$s</measResults></measValue></measInfo>
              <measInfo>%1$s<measTypes>Fan.Speed</measTypes>
              <measValue measObjLdn="Board=1"><measResults>3</measResults></measValue></measInfo>
              """
                  .formatted(period, row.cell() % 2, row.users(), row.percent(), row.missing()));
    }
    return blocks.values().stream()
        .map(
            data ->
                "<?xml version='1.0'?>\n<measCollecFile><measData>"
                    + data
                    + "</measData></measCollecFile>")
        .map(text -> Samples.file("A2027.xml.gz", Samples.gzip(text.getBytes(UTF_8))))
        .toList();
  }

  /** Each cell's capacity and users; its id depends on the layout. */
  private static List<List<Integer>> imported(List<ImportFile> files) {
    Scenario scenario =
        LoadImport.run(
                files,
                Samples.options().withDates(DateOptions.ALL),
                LoadOptions.DEFAULT,
                evidence -> {},
                Work.unwatched())
            .scenario();
    Baseline baseline = Baseline.of(scenario);
    assertThat(baseline.days()).isEqualTo(2);
    List<List<Integer>> cells = new ArrayList<>();
    for (int cell = 0; cell < scenario.network().cells().size(); cell++) {
      List<Integer> figures =
          new ArrayList<>(List.of(scenario.network().cells().get(cell).capacity()));
      for (int hour = 0; hour < HOURS; hour++) {
        figures.add(baseline.users(hour / 24, scenario.network().node(cell, hour % 24)));
      }
      cells.add(figures);
    }
    return cells;
  }

  @Test
  void everyLayoutGivesTheSameNetwork() {
    for (int seed = 0; seed < LAYOUTS; seed++) {
      Random random = new Random(7919L * seed);
      List<Counted> rows = counters(random);
      List<Column> columns = layout(random);

      assertThat(imported(exported(rows, columns, random)))
          .as("seed %s: %s", seed, columns.stream().map(Column::header).toList())
          .hasSize(CELLS)
          .isEqualTo(imported(clean(rows)));
    }
  }

  @Test
  void measurementFilesGiveTheSameNetwork() {
    List<Counted> rows = counters(new Random(2));

    assertThat(rows).anyMatch(Counted::missing);
    assertThat(imported(measured(rows))).isEqualTo(imported(clean(rows)));
  }
}
