package offpeak.server.activity;

import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import offpeak.formats.CsvTable;
import offpeak.server.database.Database;
import offpeak.server.database.Sql;
import offpeak.server.web.Paging;

/** Some of the audit log's entries, newest first. */
final class Log {
  private static final int PAGE_SIZE = 50;
  private static final int BATCH = 5000;

  private static final String ENTRIES =
      """
      select *, case split_part(path, '/', 2)
        when 'scenarios' then not exists (select from scenario where id = %1$s)
        when 'runs' then not exists (select from run where id = %1$s)
        when 'studies' then not exists (select from study where id = %1$s)
        when 'comparisons' then not exists (select from comparison where id = %1$s)
        when 'schedules' then not exists (select from publication where id = %1$s)
        else false end as deleted
      """
          .formatted("substring(path from '^/[a-z]+/([0-9]+)')::bigint");

  /** One page of entries. */
  record Page(List<Entry> entries, Paging paging) {}

  private final Database database;
  private final StringJoiner conditions = new StringJoiner(" and ", " from audit_event where ", "");
  private final List<Object> values = new ArrayList<>();

  Log(Database database) {
    this.database = database;
  }

  Log where(String condition, Object... parameters) {
    conditions.add(condition);
    values.addAll(List.of(parameters));
    return this;
  }

  Page page(UriInfo request) {
    long total =
        database.query(jdbc -> Sql.number(jdbc, "select count(*)" + conditions, values.toArray()));
    Paging paging = Paging.of(request, PAGE_SIZE, total);
    return new Page(before(Long.MAX_VALUE, PAGE_SIZE, paging.offset()), paging);
  }

  /** In batches, so that a long log needs neither the heap nor one connection for long. */
  void writeCsv(OutputStream out) throws IOException {
    CsvTable csv = CsvTable.forSpreadsheets(out);
    csv.row("time", "actor", "account", "action", "summary", "path");
    List<Entry> batch = before(Long.MAX_VALUE, BATCH, 0);
    while (!batch.isEmpty()) {
      for (Entry entry : batch) {
        csv.row(
            entry.time(),
            entry.actor(),
            entry.account(),
            entry.action(),
            entry.summary(),
            entry.path());
      }
      batch = before(batch.get(batch.size() - 1).id(), BATCH, 0);
    }
    csv.flush();
  }

  private List<Entry> before(long id, int limit, int offset) {
    String query = ENTRIES + conditions + " and id < ? order by id desc limit ? offset ?";
    return database.list(
        query, Entry::of, Stream.concat(values.stream(), Stream.of(id, limit, offset)).toArray());
  }
}
