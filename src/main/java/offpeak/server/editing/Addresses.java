package offpeak.server.editing;

import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import offpeak.server.web.Paging;
import org.jspecify.annotations.Nullable;

/** Addresses whose queries hold users' text. */
public final class Addresses {
  /** The query parameter by which a page reports the save that led to it. */
  static final String SAVED = "saved";

  private Addresses() {}

  /** The address with one more parameter, unless its value is null or empty. */
  public static String with(String address, String name, @Nullable Object value) {
    String text = Objects.toString(value, "");
    if (text.isEmpty()) {
      return address;
    }
    String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    return address + (address.contains("?") ? "&" : "?") + name + "=" + encoded;
  }

  /** The page of a list that the request asks for. Its neighbours do not report a save again. */
  public static Paging paging(UriInfo request, int size, long total) {
    URI address = request.getRequestUriBuilder().replaceQueryParam(SAVED).build();
    return new Paging(Paging.of(request, size, total).page(), size, total, address);
  }
}
