package offpeak.server.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.database.Database;

/** The runs and comparisons that the caller wants to find again. */
@ApplicationScoped
@Transactional
class Stars {
  private final Caller caller;
  private final Subjects subjects;
  private final Database database;

  Stars(Caller caller, Subjects subjects, Database database) {
    this.caller = caller;
    this.subjects = subjects;
    this.database = database;
  }

  /** Those in the caller's team, the latest first. */
  List<Subject> list() {
    long team = caller.team(Permission.VIEW);
    String query =
        """
        from Star s left join Run r on r.id = s.runId left join Comparison c on c.id = s.comparisonId
        left join Study y on y.id = s.studyId
        where s.accountId = ?1 and coalesce(r.teamId, c.teamId, y.teamId) = ?2 order by s.id desc
        """;
    Long account = caller.accountId();
    return account == null
        ? List.of()
        : Star.<Star>list("select s " + query, account, team).stream()
            .map(star -> subjects.of(star, Permission.VIEW))
            .toList();
  }

  boolean has(Subject subject) {
    Long account = caller.accountId();
    return account != null && Star.count(mine(subject), subject.id(), account) > 0;
  }

  /** Starring twice is the same as starring once. */
  void set(Subject subject, boolean starred) {
    long account = caller.requireAccount();
    if (starred) {
      database.execute(
          "insert into star (%s_id, account_id) values (?, ?) on conflict do nothing"
              .formatted(subject.kind()),
          subject.id(),
          account);
    } else {
      Star.delete(mine(subject), subject.id(), account);
    }
  }

  private static String mine(Subject subject) {
    return subject.property() + " = ?1 and accountId = ?2";
  }
}
