package offpeak.intake.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static offpeak.intake.Samples.csv;
import static offpeak.intake.Samples.requests;
import static offpeak.intake.Samples.usage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import offpeak.intake.Samples;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Imported;
import offpeak.model.BadInputException;
import offpeak.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a file was saved, it gives the scenario of the clean file. */
class SavedFormsTest {
  private static final ZoneId ZONE = ZoneId.of("Europe/Paris");
  private static final List<String> CELLS =
      List.of("007", "7", "Gare d'Évry", "Nord, 2; bis", "1E5");
  private static final List<List<String>> HEADERS =
      List.of(
          List.of("customer", "time", "cell"),
          List.of("IMSI", " Start Time ", "CELL_NAME"),
          List.of("user_id", "ts", "Base station"),
          List.of("MSISDN", "Timestamp", "ECGI"),
          List.of());
  private static final List<String> TIMES =
      List.of(
          "yyyy-MM-dd'T'HH:mm:ssXXX",
          "yyyy-MM-dd HH:mm:ss",
          "dd/MM/yyyy HH:mm:ss",
          "M/d/yyyy h:mm:ss a",
          "yyyyMMddHHmmss",
          "d MMM yyyy HH:mm:ss",
          "dd.MM.yy HH:mm:ss",
          "seconds",
          "milliseconds");

  private record Use(String customer, LocalDateTime time, String cell) {}

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Use> uses(Random random) {
    return IntStream.range(0, 40)
        .mapToObj(
            row ->
                new Use(
                    "0010100000000" + (10 + random.nextInt(8)),
                    LocalDateTime.of(2024, 3, 12, 0, 0).plusSeconds(random.nextInt(3 * 86_400)),
                    any(random, CELLS)))
        .toList();
  }

  private static String time(LocalDateTime time, String form) {
    long seconds = time.atZone(ZONE).toEpochSecond();
    return form.endsWith("seconds")
        ? seconds + (form.equals("seconds") ? "" : "000")
        : DateTimeFormatter.ofPattern(form, Locale.US).format(time.atZone(ZONE));
  }

  private static String line(List<String> fields, String separator, boolean quoteAll) {
    return fields.stream()
        .map(
            field ->
                quoteAll || field.contains(separator.substring(0, 1)) ? '"' + field + '"' : field)
        .collect(Collectors.joining(separator));
  }

  private static Scenario clean(List<Use> uses) {
    return imported(
        csv(
            "customer,time,cell\n"
                + uses.stream()
                    .map(
                        use ->
                            line(
                                List.of(use.customer(), use.time().toString(), use.cell()),
                                ",",
                                false))
                    .collect(Collectors.joining("\n"))));
  }

  private static Scenario imported(ImportFile file) {
    Imported imported = usage(file, "timezone=" + ZONE);
    assertThat(imported.report().skipped()).isEmpty();
    return imported.scenario();
  }

  private static byte[] saved(List<Use> uses, Random random) {
    String separator = any(random, List.of(",", ";", "\t", "|", ", "));
    String form = any(random, TIMES);
    boolean quoteAll = random.nextBoolean();
    List<String> header = any(random, HEADERS);
    List<String> lines = new ArrayList<>();
    if (random.nextInt(4) == 0) {
      lines.add("sep=" + separator.charAt(0));
    }
    if (random.nextBoolean()) {
      lines.addAll(List.of("Usage export", ""));
    }
    String extra = random.nextBoolean() ? separator + "remark" : "";
    lines.add(header.isEmpty() ? "" : line(header, separator, quoteAll) + extra);
    for (Use use : uses) {
      lines.add(
          line(List.of(use.customer(), time(use.time(), form), use.cell()), separator, quoteAll)
              + extra);
      if (random.nextInt(10) == 0) {
        lines.add(any(random, List.of("", "  ", separator + separator)));
      }
    }
    lines.add(any(random, List.of("", "Total" + separator + "40", "(40 rows)")));
    String text = String.join(any(random, List.of("\n", "\r\n", "\r")), lines);
    Charset charset =
        Charset.forName(
            any(random, List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")));
    byte[] bytes =
        (charset.equals(UTF_8) && random.nextBoolean() ? "\uFEFF" + text : text).getBytes(charset);
    return any(
        random,
        List.of(
            bytes,
            bytes,
            Samples.gzip(bytes),
            Samples.zip(Map.of("export/usage.txt", bytes, "__MACOSX/._usage.txt", new byte[9]))));
  }

  private static byte[] workbook(List<Use> uses) {
    return Samples.workbook(
        sheet -> {
          sheet.value(0, 1, "Usage export");
          IntStream.range(0, 3)
              .forEach(column -> sheet.value(2, column + 1, HEADERS.get(1).get(column)));
          for (int row = 0; row < uses.size(); row++) {
            Use use = uses.get(row);
            sheet.value(row + 3, 1, Long.valueOf(use.customer()));
            sheet.value(row + 3, 2, use.time());
            sheet.style(row + 3, 2).format("dd/mm/yyyy hh:mm").set();
            if (use.cell().equals("007")) {
              sheet.value(row + 3, 3, 7);
              sheet.style(row + 3, 3).format("000").set();
            } else {
              sheet.value(row + 3, 3, use.cell());
            }
          }
        });
  }

  @Property(tries = 150, seed = "1")
  void textGivesTheCleanScenario(@ForAll long seed) {
    Random random = new Random(seed);
    List<Use> uses = uses(random);

    assertThat(imported(Samples.file("usage", saved(uses, random)))).isEqualTo(clean(uses));
  }

  @Property(tries = 5, seed = "2")
  void aWorkbookGivesTheCleanScenario(@ForAll long seed) {
    List<Use> uses = uses(new Random(seed));

    assertThat(imported(Samples.file("usage.xlsx", workbook(uses)))).isEqualTo(clean(uses));
  }

  @Property(tries = 200, seed = "3")
  void damageIsRefusedOrAccountedFor(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Use> uses = uses(random);
    byte[] damaged;
    if (random.nextInt(5) == 0) {
      Map<String, byte[]> parts = Samples.unzip(workbook(uses));
      parts.compute(
          any(random, List.copyOf(parts.keySet())), (name, part) -> Samples.damage(part, random));
      damaged = Samples.zip(parts);
    } else {
      damaged = Samples.damage(saved(uses, random), random);
    }
    try {
      ImportReport report = usage(Samples.file("usage", damaged)).report();
      assertThat(report.rowsRead()).isPositive().isGreaterThanOrEqualTo(19 * report.rowsSkipped());
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("usage").hasMessageNotContaining("00101000");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250,Łódź Bałuty",
    "windows-1251,Москва центральный вокзал",
    "windows-1252,Málaga Süd"
  })
  void findsTheCodePage(String page, String cell) {
    Imported imported =
        usage(
            Samples.file(
                "usage",
                ("user,ts,cell\na,2024-03-04 08:00," + cell).getBytes(Charset.forName(page))));

    assertThat(requests(imported)).containsExactly("P1 data " + cell + "@8");
    assertThat(imported.report().warnings()).anyMatch(warning -> warning.contains(page));
  }

  @Test
  void obeysTheEncodingAndTheSheet() {
    byte[] turkish =
        "user,ts,cell\na,2024-03-04 08:00,Şişli".getBytes(Charset.forName("windows-1254"));
    ImportFile workbook = Samples.file("usage.xlsx", workbook(uses(new Random(1))));

    assertThat(requests(usage(Samples.file("usage", turkish), "encoding=windows-1254")))
        .containsExactly("P1 data Şişli@8");
    assertThat(usage(workbook, "sheet=export").report().rowsRead()).isEqualTo(40);
    assertThatThrownBy(() -> usage(workbook, "sheet=March"))
        .hasMessageContaining("it has \"Read me\", \"Export\"");
  }
}
