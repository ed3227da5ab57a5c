package offpeak.intake.table;

import static offpeak.intake.Samples.gzip;
import static offpeak.intake.Samples.options;
import static offpeak.intake.Samples.requests;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import offpeak.intake.Samples;
import offpeak.intake.records.DateOptions;
import offpeak.intake.report.ImportReport.SkippedRow;
import offpeak.intake.report.Imported;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.usage.UsageOptions;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  private static final String MONDAY = "imsi,time,cell\na,2027-03-01 08:10,A\n";
  private static final String TUESDAY = "Daily export\nCell;IMSI;Time\nB;a;2027-03-02 09:10\n";
  private static final List<String> BOTH = List.of("P1 data A@8", "P1 data B@9");

  private static ImportFile file(String name, String text) {
    return Samples.file(name, bytes(text));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static Imported run(ImportFile... files) {
    return UsageImport.run(
        List.of(files),
        options().withDates(DateOptions.ALL),
        UsageOptions.DEFAULT,
        Work.unwatched());
  }

  @Test
  void matchesColumnsByTheirHeadersAndReadsAFileOnce() {
    ImportFile monday = file("1.csv", MONDAY);

    assertThat(requests(run(monday, file("2.csv", TUESDAY), monday))).isEqualTo(BOTH);
    assertThat(requests(run(monday, file("2.csv", "a,2027-03-02 09:10,B\n")))).isEqualTo(BOTH);
    assertThat(
            requests(
                run(
                    Samples.file(
                        "all.zip",
                        Samples.zip(Map.of("1.csv", bytes(MONDAY), "2.csv", bytes(TUESDAY)))))))
        .isEqualTo(BOTH);
  }

  @Test
  void takesAFoldersExportsAndNamesWhatElseItHolds(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("cells.csv"), "cell,lat,lon,capacity\nA,1,2,30\n");
    Files.writeString(folder.resolve("about.pdf"), "%PDF-1.7");
    Files.writeString(folder.resolve("day1.csv"), MONDAY);
    Files.write(folder.resolve("day2.csv.gz"), gzip(bytes(TUESDAY)));
    Files.writeString(folder.resolve("day3.csv"), "imsi,time,cell\n");
    Imported imported = run(ImportFile.of(folder));

    assertThat(requests(imported)).isEqualTo(BOTH);
    assertThat(imported.report().warnings())
        .contains("day3.csv has no rows of data.")
        .anyMatch(warning -> warning.endsWith("about.pdf, cells.csv."));

    Files.write(folder.resolve("day2.csv.gz"), Arrays.copyOf(gzip(bytes(TUESDAY)), 30));
    assertThatThrownBy(() -> run(ImportFile.of(folder)))
        .hasMessageContaining("day2.csv.gz")
        .hasMessageContaining("cut short");
  }

  @Test
  void namesTheFileOfAFault() {
    String flawed = MONDAY + "a,2027-03-01 08:10,A\n".repeat(30) + "a,soon,A\n";

    assertThat(run(file("1.csv", MONDAY), file("2.csv", flawed)).report().skipped())
        .containsExactly(new SkippedRow("2.csv", 33, "the time cannot be read"));
    assertThatThrownBy(
            () -> run(file("1.csv", MONDAY), file("2.csv", "imsi,time\na,2027-03-02 09:10\n")))
        .hasMessageContaining("2.csv does not have the columns of 1.csv");
  }
}
