package offpeak.server.web;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The methods that an address takes. RFC 9110 asks for them with a 405, and Quarkus gives none. */
@Singleton
class AllowedMethods {
  private record Route(String method, Pattern path) {}

  private final List<Route> routes;

  AllowedMethods(BeanManager beans) {
    routes =
        beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
            .<Class<?>>map(bean -> bean.getBeanClass())
            .filter(type -> type.isAnnotationPresent(Path.class))
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .flatMap(AllowedMethods::routes)
            .toList();
  }

  String at(String path) {
    SortedSet<String> methods = new TreeSet<>(List.of(HttpMethod.OPTIONS));
    routes.stream()
        .filter(it -> it.path.matcher(path).matches())
        .forEach(it -> methods.add(it.method));
    if (methods.contains(HttpMethod.GET)) {
      methods.add(HttpMethod.HEAD);
    }
    return String.join(", ", methods);
  }

  private static Stream<Route> routes(Method handler) {
    Path own = handler.getAnnotation(Path.class);
    String path =
        "/%s/%s/"
            .formatted(
                handler.getDeclaringClass().getAnnotation(Path.class).value(),
                own == null ? "" : own.value());
    Pattern pattern =
        Pattern.compile(path.replaceAll("/+", "/").replaceAll("\\{[^/]*}", "[^/]+") + "?");
    return Stream.of(handler.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(verb -> new Route(verb.value(), pattern));
  }
}
