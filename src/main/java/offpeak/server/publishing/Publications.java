package offpeak.server.publishing;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.tariff.RunTariffs;
import offpeak.server.web.Paging;
import offpeak.tariff.TariffWords;

/** Finds what the caller may see. Operations see nothing that was not approved. */
@ApplicationScoped
class Publications {
  private static final String SEEN = "teamId = ?1 and decision in ?2";

  private final Caller caller;
  private final Coverage coverage;
  private final RunTariffs tariffs;

  Publications(Caller caller, Coverage coverage, RunTariffs tariffs) {
    this.tariffs = tariffs;
    this.caller = caller;
    this.coverage = coverage;
  }

  Publication find(long id, Permission permission) {
    Publication found = caller.find(Publication.class, id, permission);
    if (found.decision != Publication.Decision.APPROVED) {
      caller.require(Permission.VIEW, found.teamId);
    }
    return found;
  }

  long count() {
    return seen("").count();
  }

  /** Newest first. */
  List<Standing> list(Paging paging) {
    return standings(seen(" order by id desc").page(paging.page() - 1, paging.size()).list());
  }

  /** The proposals that an owner can still approve, oldest first. */
  List<Standing> waiting() {
    long team = caller.team(Permission.SEE_PUBLISHED);
    if (!caller.may(Permission.VIEW, team)) {
      return List.of();
    }
    List<Publication> pending =
        Publication.list(SEEN + " order by id", team, List.of(Publication.Decision.PENDING));
    return standings(pending).stream().filter(one -> one.status() == Status.PROPOSED).toList();
  }

  List<Standing> of(Run run) {
    return standings(Publication.list("run.id = ?1 order by id desc", run.id));
  }

  Standing standing(Publication publication) {
    List<Stretch> applies =
        publication.precedence == null
            ? List.of()
            : counted(coverage.around(publication).offeredBy(publication, publication.term()));
    int cells = coverage.shared(publication, publication).cardinality();
    return new Standing(publication, Status.of(publication, applies), applies, cells);
  }

  /** What a schedule took from earlier ones, or what a proposal would take if approved now. */
  List<Stretch> replacedBy(Publication publication) {
    return publication.decision == Publication.Decision.PENDING
        ? counted(coverage.around(publication).lostTo(publication, publication.term().remaining()))
        : Replacement.madeBy(publication);
  }

  /** Its groups and their offers, on its own weekdays. */
  TariffWords words(Publication publication) {
    return tariffs.words(publication.run, publication.calendar().weekdays());
  }

  private static List<Stretch> counted(List<Ledger.Part> parts) {
    return parts.stream().map(Ledger.Part::counted).toList();
  }

  private PanacheQuery<Publication> seen(String order) {
    long team = caller.team(Permission.SEE_PUBLISHED);
    List<Publication.Decision> decisions =
        caller.may(Permission.VIEW, team)
            ? List.of(Publication.Decision.values())
            : List.of(Publication.Decision.APPROVED);
    return Publication.find(SEEN + order, team, decisions);
  }

  private List<Standing> standings(List<Publication> publications) {
    return publications.stream().map(this::standing).toList();
  }
}
