package offpeak.intake.table;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import offpeak.formats.InputFile;
import offpeak.formats.Unpacked;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Limits;

/** Opens a file as the grids that it holds, by its content and not by its name. */
public final class Grids {
  private static final int MOST_ENTRIES = 1000;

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
      return Files.isDirectory(file.path()) ? inFolder(file) : inFile(file);
    } catch (IOException e) {
      throw unreadable(file.name(), e);
    }
  }

  private List<Grid> inFolder(ImportFile folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder.path())) {
      return paths
          .filter(Files::isRegularFile)
          .sorted()
          .map(ImportFile::of)
          .filter(file -> !SYSTEM_FILE.matcher(file.name()).matches())
          .map(this::text)
          .toList();
    }
  }

  private List<Grid> inFile(ImportFile file) throws IOException {
    if (Files.exists(file.path()) && !Files.isRegularFile(file.path())) {
      throw new BadInputException(
          file.name()
              + ": a pipe or device cannot be imported, because it must be read more than once");
    }
    try (InputStream in = InputFile.open(file.path())) {
      boolean zipped = HexFormat.of().formatHex(in.readNBytes(4)).matches("504b0(304|506)");
      return zipped ? inZip(file) : List.of(text(file));
    }
  }

  private Grid text(ImportFile file) {
    return new TextGrid(
        file.name(), file.stem(), () -> Unpacked.of(InputFile.open(file.path())), options, known);
  }

  private List<Grid> inZip(ImportFile file) throws IOException {
    try (ZipFile zip = openZip(file)) {
      Limits.requireAtMost(zip.size(), MOST_ENTRIES, "files in the zip");
      if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
        throw new BadInputException("save this workbook as .xlsx or CSV");
      }
      if (zip.getEntry("[Content_Types].xml") != null) {
        return SheetGrid.all(file, ZipSurvey.rowsOfWorkbook(zip));
      }
      ZipSurvey.requireFilesWithinLimit(zip);
      return zip.stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipEntry::getName)
          .filter(name -> !SYSTEM_FILE.matcher(name).matches())
          .map(name -> entry(file, name))
          .toList();
    } catch (BadInputException e) {
      throw e.at(file.name());
    } catch (IllegalArgumentException e) {
      throw new ZipException("an entry's name or comment is malformed");
    }
  }

  private Grid entry(ImportFile file, String name) {
    String place = file.name() + ", file " + Words.quoted(name);
    return new TextGrid(
        place, ImportFile.stem(name), () -> Unpacked.of(openEntry(file, name)), options, known);
  }

  /** Names that are not marked as UTF-8 may be in any code page, and this one accepts them all. */
  private static ZipFile openZip(ImportFile file) throws IOException {
    return new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
  }

  private static InputStream openEntry(ImportFile file, String name) throws IOException {
    ZipFile zip = openZip(file);
    return new FilterInputStream(zip.getInputStream(zip.getEntry(name))) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  static BadInputException unreadable(String place, IOException cause) {
    boolean damaged = cause instanceof ZipException || cause instanceof EOFException;
    return new BadInputException(
        place + (damaged ? ": the file is damaged or cut short" : ": the file cannot be read"),
        cause);
  }
}
