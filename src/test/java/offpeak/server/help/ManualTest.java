package offpeak.server.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Pattern LINK =
      Pattern.compile("(?:href|src)=\"(?:/help/([\\w.-]+))?(?:#([^\"]+))?\"");

  private static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".md"))
          .map(name -> name.replace(".md", ""))
          .toList();
    }
  }

  @Test
  void theContentsListEveryPage() throws IOException {
    assertThat(Manual.contents().html())
        .contains(pages().stream().map(name -> "href=\"/help/" + name + "\"").toList());
  }

  @Test
  void everyLinkLeadsToAPageAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String name : pages()) {
      for (Matcher link = LINK.matcher(Manual.page(name).html()); link.find(); ) {
        String target = link.group(1) == null ? name : link.group(1);
        boolean found =
            Files.exists(Path.of("docs", target.contains(".") ? target : target + ".md"))
                && (link.group(2) == null
                    || Manual.page(target).html().contains("id=\"" + link.group(2) + "\""));
        if (!found) {
          broken.add(name + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void eachTermHasTheIdOfItsHeading() {
    Manual.Page glossary = Manual.page("glossary");
    assertThat(glossary.sections())
        .contains(new Manual.Section("Poorly served", "poorly-served"))
        .allMatch(term -> glossary.html().contains("id=\"" + term.id() + "\">" + term.title()));
  }
}
