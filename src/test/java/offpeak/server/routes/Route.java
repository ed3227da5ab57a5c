package offpeak.server.routes;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** A method and a path, whose variables are all written {@code {}}. */
record Route(String method, String path) {

  Route {
    path =
        ("/" + path).replaceAll("\\{[^/]*}", "{}").replaceAll("/+", "/").replaceAll("(.)/$", "$1");
  }

  /** Every route that the product's classes declare. */
  static List<Route> declared() {
    return ReflectionSupport.streamAllClassesInPackage(
            "offpeak",
            type -> type.isAnnotationPresent(Path.class),
            name -> name.startsWith("offpeak.server."))
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .flatMap(Route::of)
        .distinct()
        .toList();
  }

  private static Stream<Route> of(Method handler) {
    return Arrays.stream(handler.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(
            verb ->
                new Route(
                    verb.value(), pathOf(handler.getDeclaringClass()) + "/" + pathOf(handler)));
  }

  private static String pathOf(AnnotatedElement element) {
    Path path = element.getAnnotation(Path.class);
    return path == null ? "" : path.value();
  }

  @Override
  public String toString() {
    return method + " " + path;
  }
}
