package offpeak.server.launch;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.StringTemplateLocation;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.Variant;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.FileSystemAccess;
import io.vertx.ext.web.handler.StaticHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import offpeak.model.BadInputException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** For contributors: {@code OFFPEAK_WEB} names a folder that each request reads pages from anew. */
@Singleton
class LiveWeb {
  private final Optional<Path> folder;

  LiveWeb(@ConfigProperty(name = "offpeak.web") Optional<String> named) {
    folder = named.map(name -> Path.of(name).toAbsolutePath());
    if (folder.isPresent() && !Files.isDirectory(folder.get().resolve("templates"))) {
      throw new BadInputException(
          "OFFPEAK_WEB must name a checkout's web folder, but is " + folder.get());
    }
  }

  void findTemplates(@Observes EngineBuilder engine) {
    folder.ifPresent(web -> engine.addLocator(new TemplateFiles(web.resolve("templates"))));
  }

  void serve(@Observes Router router, Engine engine) {
    if (folder.isPresent()) {
      String files = folder.get().resolve("static").toString();
      router
          .route("/static/*")
          .handler(StaticHandler.create(FileSystemAccess.ROOT, files).setCachingEnabled(false));
      router
          .route()
          .handler(
              request -> {
                engine.clearTemplates();
                request.next();
              });
    }
  }

  private record TemplateFiles(Path root) implements TemplateLocator {
    @Override
    public Optional<TemplateLocation> locate(String id) {
      Path file = root.resolve(id.endsWith(".html") ? id : id + ".html");
      // Without a variant, Qute would not escape users' text.
      Optional<Variant> html = Optional.of(Variant.forContentType(Variant.TEXT_HTML));
      try {
        return Files.exists(file)
            ? Optional.of(new StringTemplateLocation(Files.readString(file), html))
            : Optional.empty();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public int getPriority() {
      return DEFAULT_PRIORITY + 1;
    }
  }
}
