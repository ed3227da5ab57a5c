package offpeak.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import offpeak.formats.FileType;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's data goes. A file appears whole or not at all. */
final class Output {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes the data, and leaves the stream open. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      order = Integer.MAX_VALUE,
      description = "The file to write, gzipped if it ends in .gz. Default: standard output.")
  private @Nullable Path file;

  /** The type whose ending the file's name has, before any {@code .gz}; of several, the longest. */
  <T extends FileType> Optional<T> typeByName(T[] types) {
    String name = Objects.toString(file, "").toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return Stream.of(types)
        .filter(type -> name.endsWith("." + type.extension()))
        .max(Comparator.comparingInt(type -> type.extension().length()));
  }

  /** Refuses a destination that cannot be written, before any long work. */
  void check() {
    Path named = file;
    if (named == null || isStandardOutput(named) || isStream(named)) {
      return;
    }
    try {
      Path target = target(named);
      Path folder = target.getParent();
      if (folder == null || Files.isDirectory(target)) {
        throw refusal("this is a folder, not a file");
      }
      if (!Files.isDirectory(folder)) {
        throw refusal("there is no folder " + folder);
      }
      if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
        throw refusal("you have no permission to write there");
      }
      if (isInput(target)) {
        throw refusal("this would overwrite the input");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first parameter is the command's input: a file, or a list of them. */
  private boolean isInput(Path target) throws IOException {
    if (command.positionalParameters().isEmpty() || !Files.exists(target)) {
      return false;
    }
    Object first = command.positionalParameters().get(0).getValue();
    for (Object each : first instanceof List<?> several ? several : Collections.singleton(first)) {
      if (each instanceof Path input && Files.exists(input) && Files.isSameFile(input, target)) {
        return true;
      }
    }
    return false;
  }

  private BadInputException refusal(String cause) {
    return new BadInputException("--out " + file + ": " + cause);
  }

  void write(Content content) throws IOException {
    Path named = file;
    if (named == null || isStandardOutput(named)) {
      writeTo(Program.of(command).out(), content);
    } else if (isStream(named)) {
      try (OutputStream out = Files.newOutputStream(named, StandardOpenOption.APPEND)) {
        writeTo(out, content);
      }
    } else {
      replace(target(named), content);
    }
  }

  private void replace(Path target, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".offpeak-" + unique + ".part");
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        writeTo(out, content);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void writeTo(OutputStream out, Content content) throws IOException {
    boolean packed = String.valueOf(file).toLowerCase(Locale.ROOT).endsWith(".gz");
    OutputStream destination = packed ? new GZIPOutputStream(out, BUFFER_BYTES) : out;
    OutputStream buffered = new BufferedOutputStream(destination, BUFFER_BYTES);
    content.writeTo(buffered);
    buffered.flush();
    if (packed) {
      destination.close();
    }
  }

  private static boolean isStandardOutput(Path named) {
    return named.toString().equals("-") || named.toString().equals("/dev/stdout");
  }

  /** A pipe, a device or an open descriptor, which cannot be replaced by another file. */
  private static boolean isStream(Path named) {
    return named.startsWith("/dev/fd")
        || named.startsWith("/dev/stderr")
        || named.startsWith("/proc/self/fd")
        || (Files.exists(named) && !Files.isRegularFile(named) && !Files.isDirectory(named));
  }

  /** A link stays a link: the file that it points to is replaced. */
  private static Path target(Path named) throws IOException {
    return Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
  }
}
