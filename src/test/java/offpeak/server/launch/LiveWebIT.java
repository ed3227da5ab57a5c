package offpeak.server.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import offpeak.testing.TestServer;
import offpeak.testing.Visitor;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveWebIT {
  @TempDir Path web;

  @Test
  void aSavedFileShowsOnReload() throws IOException {
    for (String folder : List.of("templates", "static")) {
      FileUtils.copyDirectory(Path.of("web", folder).toFile(), web.resolve(folder).toFile());
    }
    try (TestServer server =
        TestServer.server().environment("OFFPEAK_WEB", web.toString()).start()) {
      Visitor visitor = new Visitor(server.url());

      assertShows(visitor, "/sign-in", "templates/account/signIn.html", "</h1>");
      assertShows(visitor, "/sign-in", "templates/frame.html", "</main>");
      assertShows(visitor, "/sign-in", "templates/tags/field.html", "</label>");
      assertShows(visitor, "/setup/no-such-link", "templates/problem.html", "</h1>");
      assertShows(visitor, "/static/css/theme.css", "static/css/theme.css", ":root");
      assertShows(visitor, "/static/js/app.js", "static/js/app.js", "import");
      assertThat(visitor.signIn("\"><i>@example.org", "wrong").asString())
          .contains("&lt;i&gt;")
          .doesNotContain("<i>");
    }
  }

  private void assertShows(Visitor visitor, String address, String file, String anchor)
      throws IOException {
    String mark = "/* changed " + file + " */";
    assertThat(visitor.open(address).asString()).contains(anchor).doesNotContain(mark);

    Files.writeString(
        web.resolve(file), Files.readString(web.resolve(file)).replace(anchor, mark + anchor));

    assertThat(visitor.open(address).asString()).contains(mark);
  }
}
