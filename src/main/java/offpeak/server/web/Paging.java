package offpeak.server.web;

import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;

/**
 * One page of a list, chosen by the query parameter {@code page}, which counts from 1.
 *
 * @param address the list's address, whose other parameters the links keep
 */
public record Paging(int page, int size, long total, URI address) {

  /** The page that the request asks for, or the nearest that there is. */
  public static Paging of(UriInfo request, int size, long total) {

    int page = (int) Math.max(1, Math.min(asked(request), pages(size, total)));
    return new Paging(page, size, total, request.getRequestUri());
  }

  public static long asked(UriInfo request) {
    return FieldText.whole(request.getQueryParameters().getFirst("page"), "page", 1);
  }

  private static long pages(int size, long total) {
    return Math.max(1, (total + size - 1) / size);
  }

  public long pages() {
    return pages(size, total);
  }

  /** The number of entries before this page. */
  public int offset() {
    return (page - 1) * size;
  }

  public int firstShown() {
    return offset() + 1;
  }

  public long lastShown() {
    return Math.min(total, (long) offset() + size);
  }

  public boolean hasPrevious() {
    return page > 1;
  }

  public boolean hasNext() {
    return page < pages();
  }

  public String previousLink() {
    return link(page - 1);
  }

  public String nextLink() {
    return link(page + 1);
  }

  private String link(int other) {
    return "?" + UriBuilder.fromUri(address).replaceQueryParam("page", other).build().getRawQuery();
  }
}
