package offpeak.server.web;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.qute.Engine;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure: with a page for a person, and with problem+json for a program. */
@Singleton
public class ProblemMapper {
  private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

  private final AllowedMethods allowed;
  private final Engine templates;

  ProblemMapper(Engine templates, AllowedMethods allowed) {
    this.allowed = allowed;
    this.templates = templates;
  }

  /** The narrower types are named so that the framework's mappers for them do not win. */
  @ServerExceptionMapper({
    Throwable.class,
    WebApplicationException.class,
    MismatchedInputException.class
  })
  Response answer(Throwable failure, HttpServerRequest request) {
    if (request.response().ended()) {
      // Quarkus has cut off a form that was too long.
      return Response.noContent().build();
    }
    Problem problem = Problems.of(failure);
    if (problem.status() == 500) {
      LOG.errorf(failure, "%s %s failed", request.method(), request.path());
    }
    Response.ResponseBuilder answer =
        failure instanceof WebApplicationException refusal
            ? Response.fromResponse(refusal.getResponse()).status(problem.status())
            : Response.status(problem.status());
    if (problem.status() == 405) {
      answer.header(HttpHeaders.ALLOW, allowed.at(request.path()));
    }
    if (problem.status() < 400) {
      return answer.build();
    }
    return wantsPage(request)
        ? answer
            .type("text/html;charset=UTF-8")
            .entity(templates.getTemplate("problem").data("problem", problem).render())
            .build()
        : answer.type(Problem.MEDIA_TYPE).entity(problem).build();
  }

  private static boolean wantsPage(HttpServerRequest request) {
    String accepted = request.getHeader(HttpHeaders.ACCEPT);
    return accepted != null
        && accepted.contains("text/html")
        && request.getHeader("HX-Request") == null;
  }
}
