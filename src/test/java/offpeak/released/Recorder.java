package offpeak.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import offpeak.testing.TestServer;

/** Writes down what the build in {@code target} promises. See {@code src/test/record-release}. */
public final class Recorder {
  private Recorder() {}

  public static void main(String[] arguments) throws IOException {
    Release release = new Release(arguments[0]);
    Files.createDirectories(release.folder().getParent());
    Files.createDirectory(release.folder());
    Files.write(release.members(), PublicMembers.listing(Path.of("target/classes")));
    try (TestServer server = TestServer.server().start();
        TestServer backup = TestServer.command("backup", release.backup().toString())) {
      Files.write(release.operations(), Operations.of(server.api()));
      MadeUpTeam team = new MadeUpTeam(server.api());
      team.work();
      backup.arguments("--data", server.dataFolder().path().toString());
      if (backup.launch().awaitExit() != 0) {
        throw new IllegalStateException(backup.output());
      }
      team.readBack().write(release.storedWork());
    }
  }
}
