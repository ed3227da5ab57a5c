package offpeak.server.run.tariff;

import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.Network;
import offpeak.server.web.Paging;
import offpeak.tariff.Tariff;
import offpeak.tariff.TariffWords;
import offpeak.tariff.Window;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A page of a schedule's groups, the largest first. */
@Schema(name = "Tariff")
public record TariffJson(
    String timezone, String weekdays, List<GroupJson> groups, int page, long pages, long total) {
  private static final int PAGE_SIZE = 50;

  /**
   * Cells with the same discounts.
   *
   * @param text the group and its offer in words
   * @param cells the ids of its real cells
   */
  @Schema(name = "TariffGroup")
  record GroupJson(
      String label, String name, String text, List<String> cells, List<WindowJson> windows) {}

  /** Wall-clock times. An end that is not after the start lies past midnight. */
  @Schema(name = "TariffWindow")
  record WindowJson(
      String application, String contract, String start, String end, double discountPercent) {}

  public static TariffJson of(TariffWords words, UriInfo request) {
    List<Tariff.Group> groups = words.tariff().groups();
    Paging paging = Paging.of(request, PAGE_SIZE, groups.size());
    return new TariffJson(
        words.tariff().network().day().timezone().getId(),
        words.weekdays().toString(),
        groups.stream().skip(paging.offset()).limit(PAGE_SIZE).map(one -> of(words, one)).toList(),
        paging.page(),
        paging.pages(),
        paging.total());
  }

  private static GroupJson of(TariffWords words, Tariff.Group group) {
    Network network = words.tariff().network();
    List<WindowJson> windows = new ArrayList<>();
    for (int klass = 0; klass < network.classes(); klass++) {
      for (Window window : words.tariff().windows(group, klass)) {
        windows.add(
            new WindowJson(
                network.applicationOf(klass).id(),
                network.contractOf(klass).id(),
                window.from(),
                window.until(),
                window.percent()));
      }
    }
    return new GroupJson(
        group.label(),
        words.name(group),
        words.sentence(group),
        group.cells().stream()
            .flatMap(cell -> network.cells().get(cell).realCells().stream())
            .toList(),
        windows);
  }
}
