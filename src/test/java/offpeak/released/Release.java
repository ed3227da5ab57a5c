package offpeak.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@link Recorder} wrote down of one release. Nothing in its folder is ever edited. */
record Release(String version) {
  private static final Path ALL = Path.of("src/test/resources/released").toAbsolutePath();

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders
          .filter(Files::isDirectory)
          .sorted()
          .map(folder -> new Release(folder.getFileName().toString()))
          .toList();
    }
  }

  Path folder() {
    return ALL.resolve(version);
  }

  Path backup() {
    return folder().resolve("backup.zip");
  }

  /** One {@link StoredWork}, as gzipped JSON. */
  Path storedWork() {
    return folder().resolve("stored-work.json.gz");
  }

  Path members() {
    return folder().resolve("members.txt");
  }

  Path operations() {
    return folder().resolve("operations.txt");
  }
}
