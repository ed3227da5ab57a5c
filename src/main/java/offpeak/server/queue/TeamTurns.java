package offpeak.server.queue;

import com.github.kagkarlsson.scheduler.jdbc.JdbcTaskRepositoryContext;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.Execution;
import java.time.Instant;
import java.util.List;
import offpeak.server.database.ReservedConnection;

/**
 * The order in which jobs are handed out. The team with the fewest under way is next, and of
 * several the one whose last turn is longest ago. Within a team a single job passes a batch, and
 * otherwise the oldest goes first.
 */
final class TeamTurns extends PostgreSqlJdbcCustomization {
  private static final String PICK =
      """
      with entry as (
        select *, count(*) over (partition by team_id, queued_at) > 1 as in_batch
        from scheduled_tasks),
      line as (
        select task_name, task_instance, team_id, in_batch, queued_at,
          row_number() over (partition by team_id
            order by picked desc, in_batch, queued_at, task_instance::bigint) as place
        from entry where picked or execution_time <= ?),
      next as materialized (
        select task_name, task_instance
        from scheduled_tasks job join line using (task_name, task_instance)
          left join team_turn turn on turn.team_id = line.team_id
        where not job.picked and job.execution_time <= ?
        order by place, turn.taken_at nulls first, in_batch, line.queued_at
        limit ? for update of job skip locked)
      update scheduled_tasks job
      set picked = true, picked_by = ?, last_heartbeat = ?, version = version + 1
      from next where (job.task_name, job.task_instance) = (next.task_name, next.task_instance)
      returning job.*
      """;

  private static final String TAKE =
      """
      insert into team_turn (team_id, taken_at)
      select team_id, now() from scheduled_tasks where task_name = ? and task_instance = ?
      on conflict (team_id) do update set taken_at = excluded.taken_at
      """;

  private final ReservedConnection database;

  TeamTurns(ReservedConnection database) {
    super(false, false);
    this.database = database;
  }

  /** Notes that the team of a job has had its turn. */
  void take(JobKind kind, long id) {
    database.execute(TAKE, kind.name(), Long.toString(id));
  }

  @Override
  public List<Execution> lockAndFetchSingleStatement(
      JdbcTaskRepositoryContext queue, Instant now, int limit, boolean orderByPriority) {
    return queue.jdbcRunner.query(
        PICK,
        statement -> {
          setInstant(statement, 1, now);
          setInstant(statement, 2, now);
          statement.setInt(3, limit);
          statement.setString(4, queue.schedulerName.getName());
          setInstant(statement, 5, now);
        },
        queue.resultSetMapper.get());
  }
}
