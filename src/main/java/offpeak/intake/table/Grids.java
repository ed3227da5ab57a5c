package offpeak.intake.table;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import offpeak.formats.Unpacked;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Opens a file as the grids that it holds, by its content and not by its name. */
public final class Grids {
  private static final Pattern SYSTEM_FILE =
      Pattern.compile("(?i)(.*/)?(__MACOSX/.*|[.~][^/]*|thumbs\\.db|desktop\\.ini)");

  private final ReadOptions options;
  private final Predicate<String> known;

  /** {@code known} tells the headers that the caller looks for; they help to find the separator. */
  public Grids(ReadOptions options, Predicate<String> known) {
    this.options = options;
    this.known = known;
  }

  /** The sheets of a workbook, the files of a zip or folder, or else the file itself. */
  public List<Grid> in(ImportFile file) {
    try {
      Path path = file.location().orElse(null);
      if (path != null && Files.isDirectory(path)) {
        return filesIn(path).stream().map(this::text).toList();
      }
      if (path != null && Files.exists(path) && !Files.isRegularFile(path)) {
        throw new BadInputException(
            file.name()
                + ": a pipe or device cannot be imported, because it must be read more than once");
      }
      return file.isZip() ? inZip(file) : List.of(text(file));
    } catch (IOException e) {
      throw unreadable(file.name(), e);
    }
  }

  static List<ImportFile> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .sorted()
          .map(ImportFile::of)
          .filter(file -> !SYSTEM_FILE.matcher(file.name()).matches())
          .toList();
    }
  }

  private Grid text(ImportFile file) {
    return text(file.name(), file.stem(), () -> Unpacked.of(file.open()));
  }

  private Grid text(String place, String name, Bytes bytes) {
    return MeasurementGrid.holds(bytes)
        ? new MeasurementGrid(place, name, bytes, known)
        : new TextGrid(place, name, bytes, options, known);
  }

  private List<Grid> inZip(ImportFile file) throws IOException {
    try (ZipFile zip = Zips.open(file)) {
      List<String> names = Zips.files(zip).stream().map(ZipEntry::getName).toList();
      if (names.contains("content.xml") || names.contains("xl/workbook.bin")) {
        throw new BadInputException("save this workbook as .xlsx or CSV");
      }
      if (names.contains("[Content_Types].xml")) {
        return SheetGrid.all(file, ZipSurvey.rowsOfWorkbook(zip));
      }
      ZipSurvey.requireFilesWithinLimit(zip);
      return IntStream.range(0, names.size())
          .filter(position -> !SYSTEM_FILE.matcher(names.get(position)).matches())
          .mapToObj(position -> entry(file, position, names.get(position)))
          .toList();
    } catch (BadInputException e) {
      throw e.at(file.name());
    }
  }

  private Grid entry(ImportFile file, int position, String name) {
    String place = file.name() + ", file " + Words.quoted(name);
    return text(place, Names.stem(name), () -> Unpacked.of(Zips.openEntry(file, position)));
  }

  static BadInputException unreadable(String place, IOException cause) {
    boolean damaged = cause instanceof ZipException || cause instanceof EOFException;
    return new BadInputException(
        place + (damaged ? ": the file is damaged or cut short" : ": the file cannot be read"),
        cause);
  }
}
