package offpeak.server.run.tariff;

import jakarta.ws.rs.core.UriInfo;
import offpeak.server.web.Paging;
import offpeak.tariff.TariffCard;
import offpeak.tariff.TariffWords;
import org.jspecify.annotations.Nullable;

/**
 * A tariff's card as a page shows it.
 *
 * @param paging of the groups; absent where the card is only a part of another page
 */
public record CardView(TariffCard card, @Nullable Paging paging) {

  /** All groups, or a few of a scattered schedule. */
  public static CardView brief(TariffWords words) {
    return new CardView(TariffCard.of(words), null);
  }

  public static CardView paged(TariffWords words, UriInfo request) {
    Paging paging =
        Paging.of(request, TariffCard.groupsAPage(words.tariff()), words.tariff().groups().size());
    return new CardView(TariffCard.of(words, paging.offset(), paging.size()), paging);
  }
}
