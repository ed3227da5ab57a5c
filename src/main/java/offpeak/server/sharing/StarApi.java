package offpeak.server.sharing;

import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import offpeak.server.access.Permission;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The caller's stars. */
@Path("/api/stars")
@Tag(name = "Sharing")
public class StarApi {
  @Inject Subjects subjects;
  @Inject Stars stars;

  @GET
  @Operation(summary = "What the caller has starred in the team, the latest first")
  public List<Subject> list() {
    return stars.list();
  }

  @PUT
  @Operation(summary = "Star a run or a comparison")
  public void add(@BeanParam About about) {
    stars.set(subjects.find(about, Permission.VIEW), true);
  }

  @DELETE
  @Operation(summary = "Take a star away")
  public void remove(@BeanParam About about) {
    stars.set(subjects.find(about, Permission.VIEW), false);
  }
}
