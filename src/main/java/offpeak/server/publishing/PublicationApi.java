package offpeak.server.publishing;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import offpeak.formats.ExportFormat;
import offpeak.model.BadInputException;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.tariff.TariffJson;
import offpeak.server.web.Downloads;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Proposes, reviews, approves and withdraws schedules. */
@Path("/api/schedules")
@Tag(name = "Publishing")
public class PublicationApi {
  private static final int PAGE_SIZE = 50;

  record PublicationList(List<PublicationJson> schedules, int page, long pages, long total) {}

  record ProposalReview(
      LocalDate date, List<Long> replaces, Changes.Summary changes, Evidence evidence) {}

  record Approval(@Nullable Set<Long> replaces) {}

  record Rejection(@Nullable String reason) {}

  record Withdrawal(@Nullable String from, @Nullable String reason) {}

  @Schema(name = "ApprovalRule")
  record Rule(@Nullable Boolean secondApprover) {}

  @Inject Audit audit;
  @Inject Publications publications;
  @Inject Proposals proposals;
  @Inject Reviews reviews;
  @Inject Decisions decisions;
  @Inject ApprovalRule rule;
  @Inject Caller caller;

  @GET
  @Operation(
      summary = "The team's schedules, newest first and 50 a page; no proposals for operations")
  public PublicationList list(UriInfo request) {
    Paging paging = Paging.of(request, PAGE_SIZE, publications.count());
    List<PublicationJson> page = publications.list(paging).stream().map(this::json).toList();
    return new PublicationList(page, paging.page(), paging.pages(), paging.total());
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Propose a run's schedule for a range of dates")
  public PublicationJson propose(Proposals.Proposal body) {
    return json(proposals.propose(body));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A schedule, where it applies and what it replaces")
  public PublicationJson get(long id) {
    return json(publications.find(id, Permission.SEE_PUBLISHED));
  }

  @GET
  @Path("{id}/tariff")
  @Operation(summary = "A schedule's groups of cells, with their windows and offers, 50 a page")
  public TariffJson tariff(long id, UriInfo request) {
    return TariffJson.of(
        publications.words(publications.find(id, Permission.SEE_PUBLISHED)), request);
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Take back a proposal that is not decided yet")
  public void retract(long id) {
    decisions.retract(id);
  }

  @GET
  @Path("{id}/changes")
  @Operation(summary = "How a proposal differs from what is in force on one of its dates")
  public ProposalReview changes(long id, @RestQuery @Nullable String date) {
    Publication proposal = publications.find(id, Permission.VIEW);
    Reviews.Review review = reviews.of(proposal, date);
    return new ProposalReview(
        review.date(),
        review.replacedIds(),
        review.changes().summary(),
        reviews.evidence(proposal));
  }

  @GET
  @Path("{id}/changes/csv")
  @Operation(summary = "Every discount that a proposal changes on one of its dates")
  public Response changesCsv(long id, @RestQuery @Nullable String date) {
    Publication proposal = publications.find(id, Permission.VIEW);
    Reviews.Review review = reviews.of(proposal, date);
    String summary = "downloaded the changes of " + proposal.described();
    audit.record(proposal.teamId, "changes.downloaded", summary, proposal.path());
    return Downloads.file(
            "changes %s %s".formatted(review.date(), proposal.name),
            ExportFormat.CSV,
            review.changes()::writeCsv)
        .build();
  }

  @POST
  @Path("{id}/approve")
  @Operation(
      summary = "Put a proposal into force",
      description =
          "replaces must list the schedules that it replaces, as its changes give them. If they"
              + " are others by now, the answer is 409 and nothing happens.")
  public PublicationJson approve(long id, @RequestBody(required = false) Approval body) {
    Set<Long> reviewed = body.replaces == null ? Set.of() : body.replaces;
    if (reviewed.stream().anyMatch(Objects::isNull)) {
      throw new BadInputException("replaces must be a list of schedule ids");
    }
    return json(decisions.approve(id, reviewed));
  }

  @POST
  @Path("{id}/reject")
  @Operation(summary = "Turn a proposal down")
  public PublicationJson reject(long id, @RequestBody(required = false) Rejection body) {
    return json(decisions.reject(id, body.reason));
  }

  @POST
  @Path("{id}/withdraw")
  @Operation(summary = "End a published schedule as a date begins, by default today")
  public PublicationJson withdraw(long id, @RequestBody(required = false) Withdrawal body) {
    Withdrawal wish = body == null ? new Withdrawal(null, null) : body;
    return json(decisions.withdraw(id, wish.from, wish.reason));
  }

  @GET
  @Path("rule")
  @Operation(summary = "Whether someone other than its proposer must approve a schedule")
  public Rule rule() {
    return new Rule(rule.needsSecondApprover(caller.team(Permission.SEE_PUBLISHED)));
  }

  @PUT
  @Path("rule")
  @Operation(summary = "Require a second person to approve, or no longer")
  public Rule setRule(Rule body) {
    if (body.secondApprover == null) {
      throw new BadInputException("second_approver must be true or false");
    }
    rule.set(body.secondApprover);
    return body;
  }

  private PublicationJson json(Publication publication) {
    return json(publications.standing(publication));
  }

  private PublicationJson json(Standing standing) {
    return PublicationJson.of(standing, publications.replacedBy(standing.publication()));
  }
}
