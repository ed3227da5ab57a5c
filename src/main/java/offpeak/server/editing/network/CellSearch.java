package offpeak.server.editing.network;

import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.Keyword;
import offpeak.server.congestion.CellLoad;
import offpeak.server.congestion.Congestion;
import offpeak.server.editing.Addresses;
import offpeak.server.editing.TextSearch;
import offpeak.server.web.FieldText;
import offpeak.server.web.Paging;
import org.jspecify.annotations.Nullable;

/** One page of the cells whose ids hold the text {@code q}. */
public record CellSearch(String q, String sort, List<CellLoad> cells, Paging paging) {
  private static final int PAGE_SIZE = 50;

  private enum Order {
    WORST,
    LISTED,
    ID,
    CAPACITY
  }

  static CellSearch of(
      Congestion congestion, @Nullable String q, @Nullable String sort, UriInfo request) {
    Order order = FieldText.keyword(sort, "sort", Order.WORST);
    Stream<CellLoad> listed = congestion.cells().stream();
    Stream<CellLoad> sorted =
        switch (order) {
          case WORST -> congestion.worstFirst().stream();
          case LISTED -> listed;
          case ID ->
              listed.sorted(Comparator.comparing(CellLoad::id, String.CASE_INSENSITIVE_ORDER));
          case CAPACITY -> listed.sorted(Comparator.comparingInt(CellLoad::capacity).reversed());
        };
    TextSearch search = TextSearch.of(q);
    List<CellLoad> found = sorted.filter(cell -> search.test(cell.id())).toList();
    Paging paging = Addresses.paging(request, PAGE_SIZE, found.size());
    List<CellLoad> shown = found.subList(paging.offset(), (int) paging.lastShown());
    return new CellSearch(FieldText.text(q), Keyword.idOf(order), shown, paging);
  }

  /** The address of this same page, within its scenario. */
  public String address() {
    return Addresses.with(address(q, sort), "page", paging.page());
  }

  static String address(String q, String sort) {
    return Addresses.with(Addresses.with("/cells", "q", q), "sort", sort);
  }
}
