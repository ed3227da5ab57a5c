package offpeak.server.activity;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Who did what, and when.
 *
 * @param account the person's id, which tells people of one name apart
 * @param path the page that the thing had at the time
 * @param deleted whether the thing is gone, and its page with it
 */
@Schema(name = "AuditEntry")
record Entry(
    long id,
    Instant time,
    String actor,
    @Nullable Long account,
    String action,
    String summary,
    @Nullable String path,
    boolean deleted) {

  static Entry of(ResultSet row) throws SQLException {
    return new Entry(
        row.getLong("id"),
        row.getObject("happened_at", OffsetDateTime.class).toInstant(),
        row.getString("actor"),
        row.getObject("account_id", Long.class),
        row.getString("action"),
        row.getString("summary"),
        row.getString("path"),
        row.getBoolean("deleted"));
  }
}
