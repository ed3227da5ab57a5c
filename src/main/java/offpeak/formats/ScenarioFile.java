package offpeak.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import offpeak.model.Scenario;

/**
 * The scenario file: JSON in UTF-8 or UTF-16, gzipped or not, with its keys in any order.
 *
 * <p>Customers go straight from the stream into columns. If they come before the slots, cells,
 * contracts or applications that they refer to, the file is read a second time for them.
 */
public final class ScenarioFile {
  private ScenarioFile() {}

  /** Reads a file or a pipe. A fault names the file, the entry and the cause. */
  public static Scenario read(Path file) {
    if (!Files.isRegularFile(file)) {
      return InputFile.read(file, ScenarioFile::read);
    }
    ScenarioReader reader = new ScenarioReader(() -> {});
    InputFile.read(file, in -> JsonReader.readPacked(in, reader::firstPass));
    return InputFile.read(
        file,
        in ->
            reader.lacksCustomers()
                ? JsonReader.readPacked(in, reader::secondPass).scenario()
                : reader.scenario());
  }

  /** Reads to the end of the stream, and leaves it open. */
  public static Scenario read(InputStream in) {
    Recording recording = new Recording(in);
    try {
      ScenarioReader reader = new ScenarioReader(recording::stop);
      JsonReader.readPacked(recording, reader::firstPass);
      if (reader.lacksCustomers()) {
        JsonReader.readPacked(recording.replay(), reader::secondPass);
      }
      return reader.scenario();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      recording.stop();
    }
  }

  /** Writes UTF-8 with one entry a line, and leaves the stream open. */
  public static void write(Scenario scenario, OutputStream out) throws IOException {
    JsonWriter.write(out, json -> new ScenarioWriter(scenario, json).write());
  }
}
