package offpeak.server.activity;

import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.formats.ExportFormat;
import offpeak.server.web.Downloads;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The team's feed and its audit log. */
@Path("/api")
@Tag(name = "Activity")
public class ActivityApi {
  record EntryList(List<Entry> entries, int page, long pages, long total) {
    static EntryList of(Log.Page page) {
      Paging paging = page.paging();
      return new EntryList(page.entries(), paging.page(), paging.pages(), paging.total());
    }
  }

  @Inject Logs logs;

  @GET
  @Path("activity")
  @Operation(summary = "What the team did, newest first and 50 a page")
  public EntryList feed(UriInfo request) {
    return EntryList.of(logs.feed().page(request));
  }

  @GET
  @Path("audit")
  @Operation(summary = "The audit log, newest first and 50 a page")
  public EntryList audit(@BeanParam AuditQuery query, UriInfo request) {
    return EntryList.of(logs.audit(query).page(request));
  }

  @GET
  @Path("audit/csv")
  @Operation(summary = "All matching entries of the audit log, as CSV")
  public Response download(@BeanParam AuditQuery query) {
    Log log = logs.toDownload(query);
    return Downloads.file("audit log", ExportFormat.CSV, log::writeCsv).build();
  }
}
