package offpeak.server.activity;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import offpeak.formats.ScheduleExport;
import offpeak.model.BadInputException;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.database.Database;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Chooses the entries that the caller asks for and may read. */
@ApplicationScoped
class Logs {
  /** Who looked at what, and who was invited, is for owners to know. */
  private static final String NOT_IN_FEED = "^invitation\\.|\\.(exported|downloaded)$";

  private final Caller caller;
  private final Audit audit;
  private final Database database;

  Logs(Caller caller, Audit audit, Database database) {
    this.caller = caller;
    this.audit = audit;
    this.database = database;
  }

  Log feed() {
    return new Log(database)
        .where("team_id = ?", caller.team(Permission.VIEW))
        .where("action !~ ?", NOT_IN_FEED);
  }

  Log audit(AuditQuery query) {
    Log log = inScope(query);
    if (!FieldText.isBlank(query.topic)) {
      log.where("action ~ ?", "^(" + Topic.of(FieldText.text(query.topic)).actions() + ")$");
    }
    if (!FieldText.isBlank(query.text)) {
      log.where("strpos(lower(actor || ' ' || summary), lower(?)) > 0", FieldText.text(query.text));
    }
    if (!FieldText.isBlank(query.from)) {
      log.where("(happened_at at time zone 'UTC')::date >= ?", date(query.from, "from"));
    }
    if (!FieldText.isBlank(query.until)) {
      log.where("(happened_at at time zone 'UTC')::date <= ?", date(query.until, "until"));
    }
    return log;
  }

  /** The same as {@link #audit}, for a download, which is itself recorded. */
  Log toDownload(AuditQuery query) {
    Log log = audit(query);
    if (query.ofAccounts()) {
      audit.recordOutsideTeams("audit.downloaded", "downloaded the log of accounts");
    } else {
      audit.record(
          caller.team(Permission.MANAGE), "audit.downloaded", "downloaded the audit log", null);
    }
    return log;
  }

  private Log inScope(AuditQuery query) {
    if (query.ofAccounts()) {
      caller.requireAdministrator();
      return new Log(database).where("team_id is null");
    }
    long team = caller.team(Permission.MANAGE);
    if (!FieldText.isBlank(query.scope)) {
      throw new BadInputException("scope must be accounts, or be left out for the team's log");
    }
    return new Log(database).where("team_id = ?", team);
  }

  private static LocalDate date(@Nullable String text, String field) {
    LocalDate date = FieldText.date(text, field);
    ScheduleExport.requireRange(date, date);
    return date;
  }
}
