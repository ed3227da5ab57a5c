package offpeak.intake.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.function.LongConsumer;

/** Reads a file from a position of its own, so that several readers can share one open file. */
public final class FileView implements SeekableByteChannel {
  private final FileChannel file;
  private final Closeable release;
  private LongConsumer meter = bytes -> {};
  private long bytesRead;
  private long position;

  FileView(FileChannel file, Closeable release) {
    this.file = file;
    this.release = release;
  }

  /** Tells a listener, after each read, how many bytes have been read in all. */
  void meter(LongConsumer listener) {
    meter = listener;
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    int count = file.read(target, position);
    position += Math.max(0, count);
    bytesRead += Math.max(0, count);
    meter.accept(bytesRead);
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public FileView position(long next) throws IOException {
    if (next < 0) {
      throw new IOException("a position before the start of the file");
    }
    position = next;
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public FileView truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    release.close();
  }
}
