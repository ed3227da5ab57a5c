package offpeak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import offpeak.generator.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
  @TempDir Path folder;

  @Test
  void theSampleIsWhatTheGeneratorMakes() {
    assertThat(SampleExport.FILE).hasContent(SampleExport.text());
  }

  @Test
  void itsCommandsLeadFromTheSampleToATariffAndItsCase() throws IOException {
    List<String> commands =
        Files.readString(Path.of("docs/tutorial.md"))
            .replace("\\\n", "")
            .lines()
            .filter(line -> line.startsWith("./offpeak ") && !line.contains(" serve"))
            .toList();
    StringBuilder said = new StringBuilder();
    for (String command : commands) {
      Object[] words =
          Stream.of(command.split(" +"))
              .skip(1)
              .map(word -> word.matches("\\w+\\.(json|csv|html)") ? folder.resolve(word) : word)
              .toArray();
      said.append(Cli.run(words).succeeded().err());
    }

    assertThat(commands).hasSize(4);
    assertThat(said).contains("On a new day");
    assertThat(Files.readString(folder.resolve("case.html"))).contains("Monday to Friday");
    assertThat(Files.readAllLines(folder.resolve("schedule.csv"))).hasSizeGreaterThan(12);
  }
}
