package offpeak.intake.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import offpeak.formats.InputFile;
import offpeak.model.Wording;

/** A file to import, and the name by which its user knows it. It can be read many times. */
public sealed interface ImportFile permits ImportFile.OnDisk, Spool {
  static ImportFile of(Path path) {
    return new OnDisk(path, Objects.toString(path.toAbsolutePath().normalize().getFileName(), "/"));
  }

  String name();

  /** Where the file or folder lies, unless it has no name on any disk. */
  Optional<Path> location();

  /** The bytes, from a position that is the caller's own. */
  FileView view() throws IOException;

  default InputStream open() throws IOException {
    return Channels.newInputStream(view());
  }

  /** Whether it is a zip, as a workbook is too. */
  default boolean isZip() throws IOException {
    try (InputStream in = open()) {
      return HexFormat.of().formatHex(in.readNBytes(4)).matches("504b0(304|506)");
    }
  }

  /** The name without folders and endings such as {@code .csv.gz}. */
  default String stem() {
    return Names.stem(name());
  }

  /** A file or a folder that its user named. */
  record OnDisk(Path path, String name) implements ImportFile {
    public OnDisk {
      name = Wording.printable(name);
    }

    @Override
    public Optional<Path> location() {
      return Optional.of(path);
    }

    @Override
    public FileView view() throws IOException {
      FileChannel channel = FileChannel.open(path);
      return new FileView(channel, channel);
    }

    @Override
    public InputStream open() {
      return InputFile.open(path);
    }
  }
}
