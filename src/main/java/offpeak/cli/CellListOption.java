package offpeak.cli;

import java.nio.file.Path;
import offpeak.intake.table.ImportFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The cell list that an import of records may have beside them. */
final class CellListOption {
  @Option(
      names = "--cells",
      paramLabel = "FILE",
      description = "A cell list: ids, with coordinates, capacities or both.")
  private @Nullable Path cells;

  @Nullable ImportFile file() {
    return cells == null ? null : ImportFile.of(cells);
  }
}
