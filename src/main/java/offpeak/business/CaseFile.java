package offpeak.business;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import offpeak.formats.ExportFormat;
import offpeak.formats.FileType;
import offpeak.model.Keyword;

/** The files that a business case is written as. */
public enum CaseFile implements FileType {
  /** One page that loads nothing else. */
  HTML("text/html; charset=utf-8"),
  JSON(ExportFormat.JSON.mediaType()),
  /** The upgrades alone. */
  CSV(ExportFormat.CSV.mediaType());

  private final String mediaType;

  CaseFile(String mediaType) {
    this.mediaType = mediaType;
  }

  public static CaseFile of(String id) {
    return Keyword.of(values(), id, "format");
  }

  @Override
  public String mediaType() {
    return mediaType;
  }

  public void write(BusinessCase of, OutputStream out) throws IOException {
    switch (this) {
      case HTML -> out.write(html(of).getBytes(StandardCharsets.UTF_8));
      case JSON -> out.write((json(of) + "\n").getBytes(StandardCharsets.UTF_8));
      case CSV -> of.upgrades().writeCsv(out);
    }
  }

  private static String json(BusinessCase of) throws IOException {
    return JsonMapper.builder()
        .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        .build()
        .writerWithDefaultPrettyPrinter()
        .writeValueAsString(CaseJson.of(of));
  }

  /** Qute needs no Quarkus, so the server's templates and styles serve here too. */
  private static String html(BusinessCase of) throws IOException {
    Engine engine =
        Engine.builder()
            .addDefaults()
            .addValueResolver(ValueResolvers.rawResolver())
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .useAsyncTimeout(false)
            .build();
    Variant html = Variant.forContentType(Variant.TEXT_HTML);
    for (String id : List.of("business/table", "business/sheet", "business/document")) {
      engine.putTemplate(id, engine.parse(resource("/templates/" + id + ".html"), html, id));
    }
    String styles = "/META-INF/resources/static/css/";
    return engine
        .getTemplate("business/document")
        .data("sheet", new Sheet(of))
        .data(
            "styles", new RawString(resource(styles + "theme.css") + resource(styles + "case.css")))
        .render();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(CaseFile.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
