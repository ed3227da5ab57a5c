package offpeak.server.sharing;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import offpeak.server.access.AccountReset;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Cookies;
import offpeak.server.access.Numbered;
import offpeak.server.access.Permission;
import offpeak.server.access.RightsLost;
import offpeak.server.access.Secrets;
import offpeak.server.access.Site;
import offpeak.server.run.Run;
import offpeak.server.run.RunStatus;
import offpeak.server.study.Study;
import offpeak.server.study.StudyPoint;
import offpeak.server.web.FieldText;
import offpeak.server.web.Figures;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Makes, opens and revokes read-only links. The guard looks up what one opens at each request. */
@ApplicationScoped
@Transactional
class SharedLinks {
  private static final String LIVING = "(expiresAt is null or expiresAt > ?2)";

  /** A link without its secret. */
  record Link(
      long id,
      Subject subject,
      String label,
      String createdBy,
      Instant createdAt,
      @Nullable Instant expiresAt,
      @Nullable Instant openedAt) {}

  /** The only time that the address is shown. */
  record NewLink(long id, String url, @Nullable Instant expiresAt) {}

  private final Caller caller;
  private final Audit audit;
  private final Subjects subjects;
  private final Site site;
  private final Cookies cookies;
  private final RoutingContext request;

  SharedLinks(
      Caller caller,
      Audit audit,
      Subjects subjects,
      Site site,
      Cookies cookies,
      RoutingContext request) {
    this.caller = caller;
    this.audit = audit;
    this.subjects = subjects;
    this.site = site;
    this.cookies = cookies;
    this.request = request;
  }

  List<Link> ofTeam() {
    return living("teamId", caller.team(Permission.EDIT));
  }

  List<Link> to(Subject subject) {
    caller.require(Permission.EDIT, subject.teamId());
    return living(subject.property(), subject.id());
  }

  NewLink create(Subject subject, @Nullable String label, @Nullable String expiresInDays) {
    caller.require(Permission.EDIT, subject.teamId());
    caller.confirmSignedIn();
    requireResults(subject);
    String secret = Secrets.create();
    SharedLink link = new SharedLink();
    link.attachTo(subject);
    link.teamId = subject.teamId();
    link.secretHash = Secrets.hash(secret);
    link.label = FieldText.isBlank(label) ? "" : Inputs.name(label, "the link's label");
    link.creatorId = caller.accountId();
    link.createdBy = caller.name();
    link.createdAt = Instant.now();
    link.expiresAt = Inputs.expiry(expiresInDays);
    SharedLink.delete("teamId = ?1 and not " + LIVING, link.teamId, link.createdAt);
    link.persist();
    String end = link.expiresAt == null ? "with no end" : "until " + Figures.inUtc(link.expiresAt);
    record(
        subject,
        "link.created",
        "shared %s by %s, %s".formatted(subject.described(), described(link), end));
    return new NewLink(link.id, site.url(request, "/shared/" + secret), link.expiresAt);
  }

  /** Returns what the link showed. */
  Subject revoke(long id) {
    SharedLink link = Numbered.require(SharedLink.class, id);
    Subject subject = subjects.of(link, Permission.EDIT);
    link.delete();
    record(
        subject,
        "link.revoked",
        "revoked %s to %s".formatted(described(link), subject.described()));
    return subject;
  }

  /** Lets the calling browser see what the link shows, and returns the address of that page. */
  String open(String secret) {
    SharedLink link =
        SharedLink.<SharedLink>find(
                "secretHash = ?1 and " + LIVING, Secrets.hash(secret), Instant.now())
            .firstResultOptional()
            .orElseThrow(
                () ->
                    new NotFoundException(
                        "This link has expired or was revoked. Ask its sender for a new one."));
    SharedLink.update("openedAt = ?1 where id = ?2", Instant.now(), link.id);
    cookies.rememberLink(request, secret);
    if (link.studyId != null) {
      return Study.<Study>findById(link.studyId).path();
    }
    return link.comparisonId == null
        ? "/runs/" + link.runId
        : Comparison.<Comparison>findById(link.comparisonId).pageAddress();
  }

  /** Or someone who leaves could keep a link as a way back in. */
  void revokeLinksOfFormerSharer(@Observes RightsLost loss) {
    if (loss.includes(Permission.EDIT)) {
      SharedLink.delete("teamId = ?1 and creatorId = ?2", loss.teamId(), loss.accountId());
    }
  }

  void revokeLinksOfResetAccount(@Observes AccountReset reset) {
    SharedLink.delete("creatorId", reset.accountId());
  }

  /** The reason that a failed run gives may name a customer, so outsiders see only results. */
  private static void requireResults(Subject subject) {
    if (subject.ofStudy()) {
      List<RunStatus> harmless = List.of(RunStatus.SUCCEEDED, RunStatus.CANCELLED);
      if (StudyPoint.count("studyId = ?1 and run.status not in ?2", subject.id(), harmless) > 0) {
        throw Forms.conflict("A study can be shared once its runs have ended, if none has failed.");
      }
      return;
    }
    List<Long> runs =
        subject.ofRun()
            ? List.of(subject.id())
            : Comparison.<Comparison>findById(subject.id()).runs;
    if (Run.count("id in ?1 and status <> ?2", runs, RunStatus.SUCCEEDED) > 0) {
      throw Forms.conflict("Only runs that have succeeded can be shared by a link.");
    }
  }

  private List<Link> living(String property, long id) {
    String query = "%s = ?1 and %s order by id desc".formatted(property, LIVING);
    return SharedLink.<SharedLink>list(query, id, Instant.now()).stream().map(this::shown).toList();
  }

  private Link shown(SharedLink link) {
    return new Link(
        link.id,
        subjects.of(link, Permission.EDIT),
        link.label,
        link.createdBy,
        link.createdAt,
        link.expiresAt,
        link.openedAt);
  }

  private static String described(SharedLink link) {
    return "a read-only link" + (link.label.isEmpty() ? "" : " for \"" + link.label + "\"");
  }

  private void record(Subject subject, String action, String summary) {
    audit.record(subject.teamId(), action, summary, subject.path());
  }
}
