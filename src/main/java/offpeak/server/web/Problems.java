package offpeak.server.web;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.server.database.Database;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** Puts a failure into words that its reader can act on. */
public final class Problems {
  private static final int MOST_CAUSES = 20;
  private static final String FORM_PARSERS = FormData.class.getPackageName();
  private static final String INVALID_CHARACTER_STATE = "22021";
  private static final String DISK_FULL_STATE = "53100";

  /** Raised by our triggers, with a message for people. */
  private static final String REFUSED_CHANGE_STATE = "OP409";

  private Problems() {}

  public static Problem of(Throwable failure) {
    Optional<BadInputException> badInput = cause(failure, BadInputException.class);
    if (badInput.isPresent()) {
      return withStatus(400, String.valueOf(badInput.get().getMessage()));
    }
    if (failure instanceof WebApplicationException refusal) {
      int status = refusal.getResponse().getStatus();
      return withStatus(
          status, isOurs(refusal) ? String.valueOf(refusal.getMessage()) : usual(status));
    }
    if (isUnreadableForm(failure)) {
      return withStatus(400, "the form is cut short, wrongly encoded or has too many fields");
    }
    if (hasSqlState(failure, REFUSED_CHANGE_STATE)) {
      return withStatus(
          409,
          cause(failure, PSQLException.class)
              .map(PSQLException::getServerErrorMessage)
              .map(ServerErrorMessage::getMessage)
              .orElse("this cannot be changed"));
    }
    if (hasSqlState(failure, INVALID_CHARACTER_STATE)) {
      return withStatus(400, "the text holds a null character, which cannot be stored or searched");
    }
    if (hasSqlState(failure, DISK_FULL_STATE)) {
      return withStatus(507, "the database's disk is full, so nothing was saved");
    }
    if (cause(failure, OutOfMemoryError.class).isPresent()) {
      return withStatus(
          503,
          "the server ran out of memory; try again when it is less busy, or give it more heap");
    }
    return Database.isAway(failure)
        ? withStatus(
            503, "the database is not answering; nothing is lost, so try again in a moment")
        : withStatus(500, usual(500));
  }

  private static Problem withStatus(int status, String detail) {
    Response.Status known = Response.Status.fromStatusCode(status);
    return Problem.of(status, known == null ? "Refused" : known.getReasonPhrase(), detail);
  }

  /** The framework's own messages speak of resource methods and header values. */
  private static boolean isOurs(WebApplicationException refusal) {
    StackTraceElement[] stack = refusal.getStackTrace();
    return stack.length > 0
        && stack[0].getClassName().startsWith("offpeak.")
        && !String.valueOf(refusal.getMessage()).startsWith("HTTP ");
  }

  /** The framework's form parsers have no exception of their own. A disk's fault starts lower. */
  private static boolean isUnreadableForm(Throwable failure) {
    StackTraceElement[] stack = failure.getStackTrace();
    return Stream.of(stack).anyMatch(frame -> frame.getClassName().startsWith(FORM_PARSERS))
        && stack[0].getClassName().startsWith("org.jboss.resteasy.");
  }

  private static String usual(int status) {
    return switch (status) {
      case 400 -> "the request could not be read";
      case 401 -> "sign in, or send a token as Authorization: Bearer TOKEN";
      case 403 -> "your role in this team does not allow this";
      case 404 ->
          "there is nothing at this address; it may have been deleted, or be another team's";
      case 405 -> "this address does not take that HTTP method";
      case 406 -> "this address has no answer of a type that the Accept header allows";
      case 413 -> "the request is too large";
      case 415 -> "this address does not take a body of that Content-Type";
      default -> "something went wrong on the server; its log has the details";
    };
  }

  private static boolean hasSqlState(Throwable failure, String prefix) {
    return causes(failure)
        .anyMatch(
            cause ->
                cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).startsWith(prefix));
  }

  private static <T> Optional<T> cause(Throwable failure, Class<T> type) {
    return causes(failure).filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
  }
}
