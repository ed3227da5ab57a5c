package offpeak.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import offpeak.model.BadInputException;
import offpeak.model.Limits;

/** A file's content: unpacked if its first bytes say gzip, and refused past the size limit. */
public final class Unpacked extends BlockInput {
  private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream content;
  private long bytes;

  private Unpacked(InputStream content) {
    this.content = content;
  }

  /** The content of {@code file}. Closing it closes the file. */
  public static InputStream of(InputStream file) throws IOException {
    PushbackInputStream peekable =
        new PushbackInputStream(file, GZIP_MAGIC.length) {
          /** Without this, gzip would take a pause between two of its members for the end. */
          @Override
          public int available() {
            return 1;
          }
        };
    byte[] start = peekable.readNBytes(GZIP_MAGIC.length);
    peekable.unread(start);
    if (!Arrays.equals(start, GZIP_MAGIC)) {
      return new Unpacked(peekable);
    }
    try {
      return new Unpacked(new GZIPInputStream(peekable, BUFFER_BYTES));
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  static void requireWithinLimit(long bytes) {
    if (bytes > Limits.UNPACKED_BYTES) {
      throw new BadInputException(
          "the file holds more than the limit of %s GB, counted after unpacking"
              .formatted(Limits.UNPACKED_BYTES >> 30));
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      int count = content.read(buffer, offset, length);
      bytes += Math.max(0, count);
      requireWithinLimit(bytes);
      return count;
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  private static BadInputException damaged(IOException cause) {
    String fault = cause instanceof EOFException ? "is cut short" : "is damaged";
    return new BadInputException("the packed file " + fault + "; copy it again", cause);
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
