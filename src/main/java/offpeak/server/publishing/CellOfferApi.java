package offpeak.server.publishing;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.formats.ScheduleExport;
import offpeak.formats.ScheduleRow;
import offpeak.model.BadInputException;
import offpeak.model.Schedule;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Results;
import offpeak.server.web.FieldText;
import offpeak.server.web.Inputs;
import org.apache.commons.codec.digest.DigestUtils;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One cell's discounts, for an app, a USSD menu or cell broadcast. It reads no other cell's. */
@Path("/api/schedules")
@Tag(name = "Publishing")
public class CellOfferApi {
  private static final Duration AHEAD = Duration.ofHours(24);

  /** How long a cache may go on giving a discount that has been withdrawn. */
  private static final long MOST_SECONDS_CACHED = 60;

  /**
   * The discounts of a real cell, by their start.
   *
   * @param next those that start in the next 24 hours
   */
  record CellOffer(String cell, List<CellDiscount> now, List<CellDiscount> next) {}

  /** Neighbouring slots of a date with one discount; {@code discount} is the amount off. */
  record CellDiscount(
      long schedule,
      String application,
      String contract,
      String start,
      String end,
      BigDecimal discountPercent,
      BigDecimal discount,
      String currency) {}

  private record Given(long schedule, ScheduleRow row) {
    Instant start() {
      return row.start().toInstant();
    }

    Instant end() {
      return row.end().toInstant();
    }

    CellDiscount json() {
      return new CellDiscount(
          schedule,
          row.application(),
          row.contract(),
          row.startText(),
          row.endText(),
          row.percent(),
          row.discount(),
          row.currency());
    }
  }

  @Inject Caller caller;
  @Inject Coverage coverage;
  @Inject Results results;

  @GET
  @Path("in-force/cell")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "One real cell's discounts now, and in the next 24 hours",
      description =
          "at is an RFC 3339 time to take for now. A cell that no schedule covers has none. The"
              + " answer may be kept as long as Cache-Control says, and has an ETag.")
  @APIResponseSchema(CellOffer.class)
  @APIResponse(responseCode = "304", description = "Nothing has changed.")
  public Response offer(
      @RestQuery @Nullable String cell,
      @RestQuery @Nullable String at,
      @RestHeader(HttpHeaders.IF_NONE_MATCH) @Nullable String known) {
    long team = caller.team(Permission.SEE_PUBLISHED);
    String id = Inputs.required(Objects.requireNonNullElse(cell, ""), "cell");
    Instant now = FieldText.isBlank(at) ? Instant.now() : instant(FieldText.text(at));
    List<Given> given = around(team, id, now);
    Map<Boolean, List<CellDiscount>> begun =
        given.stream()
            .filter(one -> one.end().isAfter(now) && one.start().isBefore(now.plus(AHEAD)))
            .sorted(Comparator.comparing(Given::start))
            .collect(
                Collectors.partitioningBy(
                    one -> !one.start().isAfter(now),
                    Collectors.mapping(Given::json, Collectors.toList())));
    CellOffer offer =
        new CellOffer(
            id, begun.getOrDefault(true, List.of()), begun.getOrDefault(false, List.of()));
    EntityTag tag = new EntityTag(DigestUtils.sha256Hex(offer.toString()), true);
    return EntityTags.unlessKnown(tag, known, () -> Response.ok(offer, MediaType.APPLICATION_JSON))
        .header(HttpHeaders.CACHE_CONTROL, "private, max-age=" + secondsUnchanged(given, now))
        .header(HttpHeaders.VARY, "Authorization, Cookie, X-Offpeak-Team")
        .build();
  }

  private static Instant instant(String text) {
    try {
      // An address turns a plus that is not encoded into a space.
      OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', '+'));
      ScheduleExport.requireRange(time.toLocalDate(), time.toLocalDate());
      return time.toInstant();
    } catch (DateTimeParseException e) {
      throw BadInputException.mustBe("at", "a time such as 2027-03-28T14:30:00+02:00", text);
    }
  }

  /** The cell's discounts on every date that is within a day of now in some zone. */
  private List<Given> around(long team, String cell, Instant now) {
    LocalDate first = LocalDate.ofInstant(now, ZoneOffset.MIN);
    LocalDate last = LocalDate.ofInstant(now.plus(AHEAD), ZoneOffset.MAX);
    List<Given> given = new ArrayList<>();
    for (Ledger.Part part : coverage.around(team, first, last).between(first, last)) {
      Coverage.Layout layout = coverage.layout(part.publication());
      int number = layout.cells().find(cell);
      if (number >= 0 && part.cells().get(number)) {
        double[][] discounts =
            results.cell(part.publication().run, layout.cells().holder(number)).discounts();
        ScheduleExport.of(
                layout.oneCell(), new Schedule(discounts), part.term().first(), part.term().last())
            .mergedRows()
            .forEach(row -> given.add(new Given(part.publication().id, row)));
      }
    }
    return given;
  }

  /** A cache must not outlast the start or the end of a discount. */
  private static long secondsUnchanged(List<Given> given, Instant now) {
    return given.stream()
        .flatMap(one -> Stream.of(one.start(), one.end()))
        .filter(now::isBefore)
        .mapToLong(change -> Duration.between(now, change).toSeconds())
        .reduce(MOST_SECONDS_CACHED, Math::min);
  }
}
