package offpeak.server.queue;

import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.Sql;

/**
 * Holds the product in the middle of a transaction, just before its last rows, for as long as a
 * test likes. It is a trigger in the test's own database, so it stays shut over a restart.
 */
record Gate(DatabaseLogin login, String name) {
  static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Stops runs that have written all other layers of their results. */
  static Gate inResults(DatabaseLogin login, String name, String runCondition) throws SQLException {
    String run = "exists (select from run where id = new.run_id and %s)".formatted(runCondition);
    return shut(login, name, "run_layer", "new.layer = 'WITH_P95' and " + run);
  }

  /** Stops saves that have written their customers and their network. */
  static Gate inSaves(DatabaseLogin login) throws SQLException {
    return shut(login, "saves", "customer_stretch", "true");
  }

  private static Gate shut(DatabaseLogin login, String name, String table, String condition)
      throws SQLException {
    String sql =
        """
        create table if not exists gate (name text);
        insert into gate values ('%1$s');
        create or replace function gate_%1$s() returns trigger language plpgsql as $$
        begin
          while exists (select from gate where name = '%1$s') and %3$s loop
            perform set_config('application_name', 'gate %1$s', true), pg_sleep(0.1);
          end loop;
          return new;
        end $$;
        create or replace trigger gate_%1$s before insert on %2$s
          for each row execute function gate_%1$s()
        """;
    try (Connection connection = login.connect()) {
      Sql.execute(connection, sql.formatted(name, table, condition));
    }
    return new Gate(login, name);
  }

  /** Waits until this many transactions are held. */
  void awaitHeld(int count) throws SQLException {
    String held = "select count(*) from pg_stat_activity where application_name = ?";
    try (Connection connection = login.connect()) {
      await().atMost(PATIENCE).until(() -> Sql.number(connection, held, "gate " + name) == count);
    }
  }

  void open() throws SQLException {
    try (Connection connection = login.connect()) {
      Sql.execute(connection, "delete from gate where name = ?", name);
    }
  }
}
