package offpeak.server.routes;

import com.tngtech.archunit.core.domain.JavaClass;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import offpeak.testing.Product;

/** A method and a path, whose variables are all written {@code {}}. */
record Route(String method, String path) {

  Route {
    path =
        ("/" + path).replaceAll("\\{[^/]*}", "{}").replaceAll("/+", "/").replaceAll("(.)/$", "$1");
  }

  /** Every route that the product's classes declare. */
  static List<Route> declared() {
    return Product.CLASSES.stream()
        .filter(type -> type.isAnnotatedWith(Path.class))
        .map(JavaClass::reflect)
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
