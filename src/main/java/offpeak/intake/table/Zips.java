package offpeak.intake.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Opens zips, and refuses those whose list of files alone could fill the heap. */
final class Zips {
  private static final int MOST_ENTRIES = 1000;

  /** Room for the longest search for the list, and for 4 KB of it for each file. */
  private static final int DIRECTORY_BYTES = 5 << 20;

  /** Stored, deflated, and Deflate64, which Windows takes for large files. */
  private static final Set<Integer> METHODS = Set.of(ZipEntry.STORED, ZipEntry.DEFLATED, 9);

  private Zips() {}

  static ZipFile open(ImportFile file) throws IOException {
    FileView view = file.view();
    view.meter(
        bytes -> {
          if (bytes > DIRECTORY_BYTES) {
            throw new BadInputException("the zip holds more than the limit of 1,000 files");
          }
        });
    try {
      // Names that are not marked as UTF-8 may be in any code page, and this one accepts them all.
      return ZipFile.builder()
          .setSeekableByteChannel(view)
          .setCharset(StandardCharsets.ISO_8859_1)
          .get();
    } catch (IOException | IllegalArgumentException e) {
      view.close();
      throw new ZipException(e.getMessage());
    } finally {
      view.meter(bytes -> {});
    }
  }

  /** The files in a zip, without its folders. */
  static List<ZipArchiveEntry> files(ZipFile zip) {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    Limits.requireAtMost(entries.size(), MOST_ENTRIES, "files in the zip");
    for (ZipArchiveEntry entry : entries) {

      if (!METHODS.contains(entry.getMethod()) || !zip.canReadEntryData(entry)) {
        throw new BadInputException(
            "the zip has a password, or is packed in a rare way; unpack it first");
      }
    }
    return entries.stream().filter(entry -> !entry.isDirectory()).toList();
  }

  /** The content of the file at a position of {@link #files}. */
  static InputStream openEntry(ImportFile file, int position) throws IOException {
    ZipFile zip = open(file);
    return new FilterInputStream(zip.getInputStream(files(zip).get(position))) {
      @Override
      public void close() throws IOException {
        try (zip) {
          super.close();
        }
      }
    };
  }
}
