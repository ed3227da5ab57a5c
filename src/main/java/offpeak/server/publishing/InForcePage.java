package offpeak.server.publishing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.YearMonth;
import java.util.List;
import offpeak.formats.ScheduleExport;
import offpeak.server.access.Permission;
import offpeak.server.access.Site;
import offpeak.server.run.export.DiscountRow;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What is in force on each date, what waits for an owner, and all that was published. */
@Path("/schedules")
@Produces(MediaType.TEXT_HTML)
public class InForcePage {
  private static final int PAGE_SIZE = 25;
  private static final int DISCOUNTS_A_PAGE = 100;

  /**
   * What applies on a date, and in its month.
   *
   * @param site the address of this server, for other programs
   */
  record DateView(InForce inForce, Month month, String site) {
    public String link() {
      return "/api/schedules/in-force?team=%s&date=%s".formatted(inForce.teamId(), inForce.first());
    }
  }

  /**
   * A page of a date's discounts.
   *
   * @param only the schedule that they are narrowed to
   * @param cell what was searched for
   */
  record Discounts(
      InForce inForce,
      @Nullable Publication only,
      String cell,
      List<DiscountRow> rows,
      Paging paging) {}

  @CheckedTemplate(basePath = "publishing")
  static class Templates {
    static native TemplateInstance schedules(
        DateView day,
        List<Standing> waiting,
        List<Standing> all,
        Paging paging,
        boolean secondApprover);

    static native TemplateInstance discounts(Discounts found);
  }

  @Inject Calendar calendar;
  @Inject Publications publications;
  @Inject ScheduleExports exports;
  @Inject ApprovalRule rule;
  @Inject Site site;

  @GET
  public Response show(@RestQuery @Nullable String date, UriInfo address, RoutingContext request) {
    InForce inForce = calendar.inForce(date, null);
    YearMonth month = YearMonth.from(inForce.first());
    DateView day =
        new DateView(
            inForce,
            Month.of(calendar.inForce(month.atDay(1).toString(), month.atEndOfMonth().toString())),
            site.url(request, ""));
    Paging paging = Paging.of(address, PAGE_SIZE, publications.count());
    return Answers.page(
        Templates.schedules(
            day,
            publications.waiting(),
            publications.list(paging),
            paging,
            rule.needsSecondApprover(inForce.teamId())));
  }

  @GET
  @Path("discounts")
  public Response discounts(
      @RestQuery @Nullable String date,
      @RestQuery @Nullable String schedule,
      @RestQuery @Nullable String cell,
      UriInfo address) {
    Publication only =
        FieldText.isBlank(schedule)
            ? null
            : publications.find(FieldText.whole(schedule, "schedule"), Permission.SEE_PUBLISHED);
    InForce inForce =
        only == null
            ? calendar.inForce(date, null)
            : calendar.of(
                only, FieldText.isBlank(date) ? only.term().first().toString() : date, null);
    String wanted = FieldText.text(cell);
    ScheduleExport all = exports.of(inForce);
    ScheduleExport found = wanted.isEmpty() ? all : all.search(wanted);
    Paging paging = Paging.of(address, DISCOUNTS_A_PAGE, found.rowCount());
    List<DiscountRow> rows =
        found.rows(paging.offset(), paging.size()).stream().map(DiscountRow::of).toList();
    return Answers.page(Templates.discounts(new Discounts(inForce, only, wanted, rows, paging)));
  }

  @POST
  @Path("rule")
  public Response setRule(Fields form) {
    rule.set(form.flag("second_approver"));
    return Answers.seeOther("/schedules");
  }
}
