package offpeak.server.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.NotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The Markdown files that are packaged with the program, as HTML. */
final class Manual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer HTML =
      HtmlRenderer.builder()
          .extensions(EXTENSIONS)
          .escapeHtml(true)
          .attributeProviderFactory(context -> Manual::adjust)
          .build();

  /** A heading, and the id by which an address names it. */
  public record Section(String title, String id) {}

  /** One page, with its second-level headings. */
  public record Page(String title, List<Section> sections, String html) {}

  private Manual() {}

  /** The README's table of the manual's pages, without those that are only in a checkout. */
  static Page contents() {
    String readme = new String(read("README.md"), UTF_8);
    String table =
        String.join(
            "\n",
            readme
                .substring(readme.indexOf("## Manual"))
                .lines()
                .filter(line -> line.startsWith("|"))
                .filter(line -> line.contains("](docs/") || !line.contains("]("))
                .toList());
    return render("# Help\n\n" + table);
  }

  static Page page(String name) {
    return render(new String(read("docs/" + name + ".md"), UTF_8));
  }

  static byte[] attachment(String file) {
    return read("docs/" + file);
  }

  private static Page render(String markdown) {
    Node document = PARSER.parse(markdown);
    TextContentRenderer text = TextContentRenderer.builder().build();
    IdGenerator ids = IdGenerator.builder().build();
    String title = "Help";
    List<Section> sections = new ArrayList<>();
    for (Node node = document.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Heading heading) {
        String words = text.render(heading).replace("\"", "").strip();
        Section section = new Section(words, ids.generateId(words));
        title = heading.getLevel() == 1 ? words : title;
        if (heading.getLevel() == 2) {
          sections.add(section);
        }
      }
    }
    return new Page(title, sections, HTML.render(document));
  }

  /** Links between files become links between pages, and what scrolls takes the keyboard. */
  private static void adjust(Node node, String tag, Map<String, String> attributes) {
    if (tag.equals("table") || tag.equals("pre")) {
      attributes.put("tabindex", "0");
    }
    attributes.replaceAll(
        (name, value) ->
            name.equals("href") || name.equals("src")
                ? value.replaceFirst(
                    "^(?:docs/)?([\\w-]+)(?:\\.md|(\\.png|\\.svg|\\.csv))", "/help/$1$2")
                : value);
    // The checkout's other files are not served.
    if (attributes.getOrDefault("href", "").startsWith("../")) {
      attributes.remove("href");
    }
  }

  private static byte[] read(String file) {
    try (InputStream in = Manual.class.getResourceAsStream("/manual/" + file)) {
      if (in == null) {
        throw new NotFoundException("the manual has no such page");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
