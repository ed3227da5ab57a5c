package offpeak.bench.exact;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Files of 64-bit numbers in this machine's byte order, which the C++ peer reads too. */
final class Longs {
  private Longs() {}

  static void write(Path file, long[]... parts) throws IOException {
    Files.deleteIfExists(file);
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      for (long[] part : parts) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(part.length, Long.BYTES));
        bytes.order(ByteOrder.nativeOrder()).asLongBuffer().put(part);
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
      }
    }
  }

  static LongBuffer open(Path file) throws IOException {
    try (FileChannel in = FileChannel.open(file)) {
      return in.map(FileChannel.MapMode.READ_ONLY, 0, in.size())
          .order(ByteOrder.nativeOrder())
          .asLongBuffer();
    }
  }

  static long[] take(LongBuffer from, long count) {
    long[] taken = new long[Math.toIntExact(count)];
    from.get(taken);
    return taken;
  }
}
