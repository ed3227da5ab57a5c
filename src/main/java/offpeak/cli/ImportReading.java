package offpeak.cli;

import offpeak.intake.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every import that say how its files are written. */
final class ImportReading {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1250. Default: found from the file.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "Settles a number such as 1.234. Default: found from its column.")
  private @Nullable String decimalMark;

  ReadOptions options(@Nullable String sheet, @Nullable String dateOrder) {
    return ReadOptions.parse(encoding, sheet, dateOrder, decimalMark);
  }
}
