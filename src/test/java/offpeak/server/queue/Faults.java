package offpeak.server.queue;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Scenario;
import offpeak.server.database.DatabaseLogin;
import offpeak.server.database.Sql;
import offpeak.testing.Api;
import offpeak.testing.Scenarios;

/** What the tests of faults have in common. */
final class Faults {
  static final Scenario TOWN = City.generate(CityOptions.DEFAULT.withSize(5, 150));
  static final String SMALL_HEAP = "-Xmx256m";

  /** With {@link #MANY_DAYS}, far more than the small heap holds. */
  static final Scenario WIDE = Scenarios.random(1).cells(400).slots(288).build();

  static final String MANY_DAYS = "{\"method\": \"optimal\", \"days\": 10000}";

  private Faults() {}

  /** The settings of a quick run with every layer of a result. */
  static String named(String name) {
    return "{\"method\": \"optimal\", \"days\": 3, \"name\": \"%s\"}".formatted(name);
  }

  static long number(DatabaseLogin login, String query, Object... parameters) throws SQLException {
    try (Connection connection = login.connect()) {
      return Sql.number(connection, query, parameters);
    }
  }

  /** Spares a test the wait until a killed process counts as dead. */
  static void skipSilence(DatabaseLogin login, long run) throws SQLException {
    String sql =
        """
        update run set heard_at = now() - interval '1 minute' where id = %1$s;
        update scheduled_tasks set last_heartbeat = now() - interval '1 minute'
        where picked and task_instance = '%1$s'
        """;
    try (Connection connection = login.connect()) {
      Sql.execute(connection, sql.formatted(run));
    }
  }

  static void assertSameResult(Api api, long run, long undisturbed) throws IOException {
    assertThat(result(api, run)).isEqualTo(result(api, undisturbed));
  }

  private static ObjectNode result(Api api, long run) throws IOException {
    byte[] file = api.given().get("/api/runs/{id}/result", api.awaitSuccess(run)).asByteArray();
    return ((ObjectNode) new ObjectMapper().readTree(file)).without("solve_seconds");
  }
}
