package offpeak.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import offpeak.model.BadInputException;

/** Opens a file that a person named, and says in plain words why it cannot be read. */
public final class InputFile {
  private InputFile() {}

  /** Opens a file or a pipe. A fault names the file. */
  public static InputStream open(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new BadInputException("this is a folder, not a file");
      }
      Unpacked.requireWithinLimit(Files.size(file));
      return Files.newInputStream(file);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": you have no permission to read this file", e);
    } catch (FileSystemException e) {
      throw new BadInputException(file + ": " + e.getReason(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file, and puts its name before any fault found in it. */
  static <T> T read(Path file, Function<InputStream, T> reader) {
    InputStream opened = open(file);
    try (opened) {
      return reader.apply(opened);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
