package offpeak.server.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** The answers that many routes give. */
public final class Answers {
  private static final String HTML = "text/html;charset=UTF-8";

  private Answers() {}

  /** Sends the browser on to a path. It stays relative, so that it holds behind any proxy. */
  public static Response seeOther(String path) {
    return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, path).build();
  }

  public static Response page(TemplateInstance page) {
    return page(Response.Status.OK.getStatusCode(), page);
  }

  /** A page with another status, such as a refused form that keeps what was typed. */
  public static Response page(int status, TemplateInstance page) {
    return Response.status(status).type(HTML).entity(page.render()).build();
  }

  /** What the API answers when it has made or begun the thing whose page is at {@code path}. */
  public static Response made(int status, String path, Object json) {
    return Response.status(status)
        .header(HttpHeaders.LOCATION, "/api" + path)
        .type(MediaType.APPLICATION_JSON)
        .entity(json)
        .build();
  }

  /** Has htmx load the whole page again. */
  public static Response refresh() {
    return Response.noContent().header("HX-Refresh", true).build();
  }

  public static Response json(Object body) {
    return Response.ok(body, MediaType.APPLICATION_JSON).build();
  }
}
