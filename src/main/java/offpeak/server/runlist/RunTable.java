package offpeak.server.runlist;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.server.database.Database;
import offpeak.server.run.Run;
import offpeak.server.run.RunFilter;
import offpeak.server.run.Runs;

/** Finds the lines of the table of runs. */
@ApplicationScoped
class RunTable {
  /** A run that was there before a study took it in keeps its own line. */
  private static final String ITS_STUDY =
      "(select min(t.id) from study_point p join study t on t.id = p.study_id"
          + " where p.run_id = r.id and t.created_at <= r.created_at)";

  private static final String GROUPS =
      " from (select r.id, %s as value, %s as study %s) runs"
          + " group by study, case when study is null then id end";

  private record Group(long first, long studyId, String studyName, int runs) {}

  private final Database database;
  private final Runs runs;

  RunTable(Database database, Runs runs) {
    this.database = database;
    this.runs = runs;
  }

  long count(RunFilter filter, boolean folded) {
    String sql =
        "select count(*) from (select 1" + groups(filter, RunOrder.NEWEST, folded) + ") lines";
    return database.list(sql, row -> row.getLong(1), filter.parameters().toArray()).get(0);
  }

  /** A folded study stands where the first of its runs would. */
  List<RunLine> lines(RunFilter filter, RunOrder order, boolean folded, int offset, int limit) {
    String sql =
        """
        select (array_agg(id order by value %1$s, id desc))[1], coalesce(study, 0),
          coalesce((select name from study t where t.id = runs.study), ''), count(*) %2$s
        order by (array_agg(value order by value %1$s))[1] %1$s, max(id) desc
        offset %3$s limit %4$s"""
            .formatted(order.direction(), groups(filter, order, folded), offset, limit);
    List<Group> groups =
        database.list(
            sql,
            row -> new Group(row.getLong(1), row.getLong(2), row.getString(3), row.getInt(4)),
            filter.parameters().toArray());
    Map<Long, Run> found =
        runs.find(groups.stream().map(Group::first).toList()).stream()
            .collect(Collectors.toMap(run -> run.id, run -> run));
    return groups.stream()
        .flatMap(
            group ->
                Stream.ofNullable(found.get(group.first))
                    .map(run -> RunLine.of(run, group.studyId, group.studyName, group.runs, order)))
        .toList();
  }

  List<String> authors(long teamId) {
    String sql = "select distinct created_by from run where team_id = ? order by 1";
    return database.list(sql, row -> row.getString(1), teamId);
  }

  private static String groups(RunFilter filter, RunOrder order, boolean folded) {
    return GROUPS.formatted(
        order.value(), folded ? ITS_STUDY : "null::bigint", RunFilter.FROM + filter.where());
  }
}
