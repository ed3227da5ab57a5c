package offpeak.formats;

import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import offpeak.model.Limits;

/**
 * Keeps what is read from a stream, packed in memory, so that it can be read a second time. Nothing
 * goes to a temporary file, since a scenario holds people's movements.
 */
final class Recording extends BlockInput {
  /** The packed copy doubles as it grows, and the customers must fit beside it. */
  private static final int HEAP_PER_BYTE = 4;

  private final InputStream source;
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private final FastByteArrayOutputStream packed = new FastByteArrayOutputStream();
  private final DeflaterOutputStream copy = new DeflaterOutputStream(packed, deflater);
  private boolean recording = true;

  Recording(InputStream source) {
    this.source = source;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = source.read(buffer, offset, length);
    if (recording && count > 0) {
      copy.write(buffer, offset, count);
      Limits.requireHeap(HEAP_PER_BYTE * packed.length(), "reading this far into the file");
    }
    return count;
  }

  /** What has been read so far. */
  InputStream replay() throws IOException {
    copy.finish();
    return new InflaterInputStream(new ByteArrayInputStream(packed.array, 0, packed.length));
  }

  /** Stops recording; reading may go on. */
  void stop() {
    recording = false;
    deflater.end();
  }
}
