package offpeak.intake.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import offpeak.model.Wording;

/**
 * A temporary file that loses its name before it holds a byte. So subscribers' numbers are in no
 * folder and no backup, and the system takes the space back even if the process is killed.
 */
public final class Spool implements ImportFile, Closeable {
  private final String name;
  private final FileChannel channel;

  /** An empty file; {@code name} is only for messages. */
  public Spool(String name) throws IOException {
    this.name = Wording.printable(name);
    Path path = Files.createTempFile("offpeak-upload", null);
    try {
      channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
    } finally {
      Files.delete(path);
    }
  }

  public Spool append(byte[] bytes, int length) throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(bytes, 0, length);
    while (rest.hasRemaining()) {
      channel.write(rest);
    }
    return this;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<Path> location() {
    return Optional.empty();
  }

  @Override
  public FileView view() {
    return new FileView(channel, () -> {});
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
