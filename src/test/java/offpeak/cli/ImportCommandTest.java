package offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;

  @Test
  void importsUsageAndTellsWhatItAssumed() throws IOException {
    Path records =
        Files.writeString(
            folder.resolve("march.csv"),
            "imsi;start;lac;nr;app\n001010000000001;1710441000;1;2;video\n001010000000002;1710441000;1;2;web\n");

    Cli run =
        Cli.run(
            "import",
            "usage",
            records,
            "--timezone",
            "Asia/Kolkata",
            "--column",
            "cell=lac+nr",
            "--priced",
            "video",
            "--scale",
            10);

    JsonNode scenario = run.json();
    assertThat(scenario.get("name").asText()).isEqualTo("march");
    assertThat(scenario.at("/cells/0/id").asText()).isEqualTo("1-2");
    assertThat(scenario.at("/background/0/load/0").asInt()).isEqualTo(10);
    assertThat(run.err()).contains("Read 2 rows", "Assumed:", "Estimated:");
    assertThat(run.out() + run.err()).doesNotContain("00101");
  }

  @Test
  void aRefusedImportWritesNothing() throws IOException {
    Path counters =
        Files.writeString(folder.resolve("counters.csv"), "cell,hour,users\nA,8,many\n");
    Path out = folder.resolve("out.json");

    Cli.run("import", "load", counters, "--out", out)
        .wasRefused("counters.csv", "line 2", "\"many\"");
    Cli.run("import", "load", counters, "--shiftable", 20).wasRefused("--shiftable");
    Cli.run("import", "usage", counters, "--slot-minutes", 7).wasRefused("--slot-minutes");
    Cli.run("import", "usage", folder.resolve("none.csv")).wasRefused("no such file");
    assertThat(out).doesNotExist();
  }

  @Test
  void tablesComeBackAsTheSameFile() throws IOException {
    Path scenario = Cli.save(Scenarios.fiveCustomers(), folder.resolve("five.json"));
    Path cells = folder.resolve("cells.csv");
    Path workbook = folder.resolve("five.xlsx");

    Cli.run("tables", scenario, "--out", workbook).succeeded();
    Cli.run("tables", scenario, "--table", "cells", "--out", cells).succeeded();

    assertThat(Cli.run("import", "tables", workbook).succeeded().out())
        .isEqualTo(Files.readString(scenario));
    assertThat(
            Cli.run("import", "tables", cells, "--into", scenario, "--table", "cells")
                .succeeded()
                .out())
        .isEqualTo(Files.readString(scenario));
    assertThat(Cli.run("tables", "--blank", "--table", "cells").succeeded().out())
        .contains("id,capacity,threshold");
  }
}
