package offpeak.server.editing.history;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.server.editing.Addresses;
import offpeak.server.editing.RevisionJson;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Paging;

/** One page of a scenario's revisions, newest first. */
public record History(List<RevisionJson> revisions, Paging paging) {
  private static final int PAGE_SIZE = 20;

  /** Revisions are numbered without gaps, so a page is a range of numbers. */
  static History of(StoredScenario scenario, UriInfo request) {
    int latest = scenario.current.number;
    Paging paging = Addresses.paging(request, PAGE_SIZE, latest);
    int last = latest - paging.offset();
    return new History(RevisionJson.between(scenario.id, last - PAGE_SIZE + 1, last), paging);
  }
}
