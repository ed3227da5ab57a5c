package offpeak.server.access;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.Map;

/** An answer that can be given before any route is reached, in the form that the caller reads. */
record Refusal(int status, Map<String, String> headers, String body) {
  private static final String DATABASE_AWAY =
      "The database is not answering. Nothing that was saved is lost; try again in a moment.";

  /** It stands alone because the layout shows who is signed in, which needs the database. */
  private static final String DATABASE_AWAY_PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="refresh" content="10">
      <title>Database unavailable · Offpeak</title>
      <link rel="stylesheet" href="/webjars/picocss__pico/css/pico.min.css">
      <main class="container"><h1>The database is unavailable</h1><p>%s</p></main>
      </html>
      """
          .formatted(DATABASE_AWAY);

  static boolean isApi(String path) {
    return path.startsWith("/api/") || path.startsWith("/q/");
  }

  static Refusal redirect(String path) {
    return new Refusal(303, Map.of("Location", path), "");
  }

  static Refusal signInFirst(RoutingContext request) {
    boolean hasToken = Authenticator.bearerToken(request).isPresent();
    if (hasToken || isApi(request.normalizedPath())) {
      String detail =
          hasToken
              ? "This token is unknown, revoked or expired."
              : "Sign in, or send a token as \"Authorization: Bearer TOKEN\".";
      return problem(Response.Status.UNAUTHORIZED, detail, "WWW-Authenticate", "Bearer");
    }
    if (isHtmx(request)) {
      // A plain redirect would put the sign-in page in the place of a fragment.
      String page = LocalPath.ofUrl(request.request().getHeader("HX-Current-URL"));
      return new Refusal(401, Map.of("HX-Redirect", signIn(page)), "");
    }
    boolean repeatable = request.request().method().equals(HttpMethod.GET);
    String referrer = request.request().getHeader("Referer");
    return redirect(signIn(LocalPath.ofUrl(repeatable ? request.request().uri() : referrer)));
  }

  static Refusal databaseAway(RoutingContext request) {
    if (isApi(request.normalizedPath()) || isHtmx(request)) {
      return problem(Response.Status.SERVICE_UNAVAILABLE, DATABASE_AWAY, "Retry-After", "10");
    }
    return new Refusal(503, Map.of("Content-Type", "text/html;charset=UTF-8"), DATABASE_AWAY_PAGE);
  }

  private static boolean isHtmx(RoutingContext request) {
    return request.request().headers().contains("HX-Request");
  }

  private static String signIn(String next) {
    return next.equals("/") ? "/sign-in" : "/sign-in?next=" + LocalPath.inQuery(next);
  }

  private static Refusal problem(Response.Status status, String detail, String name, String value) {
    JsonObject problem =
        new JsonObject()
            .put("type", "about:blank")
            .put("title", status.getReasonPhrase())
            .put("status", status.getStatusCode())
            .put("detail", detail);
    Map<String, String> headers = Map.of("Content-Type", "application/problem+json", name, value);
    return new Refusal(status.getStatusCode(), headers, problem.encode());
  }

  void send(RoutingContext request) {
    headers.forEach(request.response()::putHeader);
    // The unread body is dropped, or a client that is still sending would never read the answer.
    request.request().resume();
    request.response().setStatusCode(status).end(body);
  }

  Response toResponse() {
    Response.ResponseBuilder response = Response.status(status).entity(body);
    headers.forEach(response::header);
    return response.build();
  }
}
