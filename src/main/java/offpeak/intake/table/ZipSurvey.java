package offpeak.intake.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import offpeak.formats.Unpacked;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Unpacks a zip once without keeping anything. A zip's own account of its sizes can lie, its
 * readers ignore checksums, and the workbook reader holds a whole row, and all shared texts, in
 * memory.
 */
final class ZipSurvey {
  private static final int LONGEST_ROW_BYTES = 1 << 20;
  private static final int HEAP_PER_BYTE = 4;
  private static final int ROW = 'r' << 16 | 'o' << 8 | 'w';
  private static final int SHARED_TEXT = 's' << 8 | 'i';

  private final byte[] buffer = new byte[1 << 16];
  private long unpacked;
  private long held;
  private long rows;
  private long sinceRow;
  private boolean inTagName;

  /** The last four letters of the tag name that is being read, a byte each. */
  private int tag;

  private ZipSurvey(ZipFile zip) {
    requireWithinLimit((long) Zips.files(zip).stream().mapToDouble(ZipEntry::getSize).sum());
  }

  private static void requireWithinLimit(long bytes) {
    if (bytes > Limits.UNPACKED_BYTES) {
      throw new BadInputException(
          "the files in it hold more than the limit of 2 GB, counted after unpacking");
    }
  }

  static void requireFilesWithinLimit(ZipFile zip) throws IOException {
    ZipSurvey survey = new ZipSurvey(zip);
    for (ZipArchiveEntry entry : Zips.files(zip)) {
      survey.unpack(zip, entry, length -> {});
    }
  }

  /** Checks a workbook, and returns the number of rows on all its sheets. */
  static long rowsOfWorkbook(ZipFile zip) throws IOException {
    ZipSurvey survey = new ZipSurvey(zip);
    for (ZipArchiveEntry entry : Zips.files(zip)) {
      String name = entry.getName().toLowerCase(Locale.ROOT);
      boolean sheet = name.matches(".*worksheets/[^/]*");
      boolean texts = name.contains("sharedstrings");
      boolean kept = texts || name.matches(".*(styles|workbook|content_types).*");
      survey.sinceRow = 0;
      survey.unpack(
          zip,
          entry,
          length -> {
            if (sheet || texts) {
              survey.followRows(length);
            }
            if (kept) {
              survey.held += length;
              Limits.requireHeap(HEAP_PER_BYTE * survey.held, "this workbook");
            }
          });
    }
    return survey.rows;
  }

  private void unpack(ZipFile zip, ZipArchiveEntry entry, IntConsumer inspect) throws IOException {
    CRC32 checksum = new CRC32();
    try (InputStream in =
        Unpacked.of(new CheckedInputStream(zip.getInputStream(entry), checksum))) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        unpacked += length;
        requireWithinLimit(unpacked);
        inspect.accept(length);
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException("wrong checksum");
    }
  }

  private void followRows(int length) {
    sinceRow += length;
    for (int i = 0; i < length; i++) {
      byte next = buffer[i];
      if (next == '<' || (inTagName && next == ':')) {
        inTagName = true;
        tag = 0;
      } else if (inTagName && next > '>') {
        tag = tag << 8 | next;
      } else if (inTagName) {
        inTagName = false;
        rows += tag == ROW ? 1 : 0;
        sinceRow = tag == ROW || tag == SHARED_TEXT ? 0 : sinceRow;
      }
    }
    if (sinceRow > LONGEST_ROW_BYTES) {
      throw new BadInputException("a row or a text is longer than the limit of 1 MB");
    }
  }
}
