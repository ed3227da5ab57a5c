package offpeak.server.editing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.ScenarioJson;
import org.jspecify.annotations.Nullable;

/**
 * What all pages of a scenario show around their content.
 *
 * @param mayEdit whether the viewer's role allows changes
 * @param saved the revision whose save led here
 * @param unchanged whether a save that changed nothing led here
 */
public record ScenarioView(
    ScenarioJson scenario,
    Revision revision,
    Network network,
    boolean mayEdit,
    @Nullable RevisionJson saved,
    boolean unchanged) {

  public boolean old() {
    return revision.number != scenario.revision();
  }

  public boolean editable() {
    return mayEdit && !old() && !scenario.archived();
  }

  public String path() {
    return "/scenarios/" + scenario.id();
  }

  /** The address of one of the scenario's pages, such as {@code /cells}, at this revision. */
  public String link(String part) {
    return atRevision(path() + part);
  }

  public String linkTo(String part, String name, String value) {
    return Addresses.with(link(part), name, value);
  }

  /** The address of one customer row's page, such as {@code /customers/entry}. */
  public String linkToRow(String part, String customer, @Nullable Object date) {
    return Addresses.with(linkTo(part, "customer", customer), "date", date);
  }

  /** The address of a page elsewhere that starts from this scenario, such as a new run. */
  public String startOf(String page) {
    return atRevision(Addresses.with(page, "scenario", scenario.id()));
  }

  public String fileLink() {
    return "/api" + link("/file");
  }

  public String tagLink(String tag) {
    return Addresses.with("/", "tag", tag);
  }

  public List<String> times() {
    return network.day().clocks();
  }

  /** The tab under which a page is found. */
  public String groupOf(String part) {
    return switch (part) {
      case "overview" -> part;
      case "cells", "background" -> "network";
      case "revisions", "tables", "settings" -> "manage";
      default -> "market";
    };
  }

  public String unit() {
    return network.day().loadUnit();
  }

  public List<String> classNames() {
    return IntStream.range(0, network.classes()).mapToObj(network::className).toList();
  }

  /** For an input's suggestions; a longer list would slow the page, and any id can be typed. */
  public List<String> suggestedCells() {
    return network.cells().stream().limit(2000).map(Cell::id).toList();
  }

  /** The cell of median capacity. */
  public Cell typicalCell() {
    List<Cell> sorted =
        network.cells().stream().sorted(Comparator.comparingInt(Cell::capacity)).toList();
    return sorted.get(sorted.size() / 2);
  }

  private String atRevision(String address) {
    return old() ? Addresses.with(address, "revision", revision.number) : address;
  }
}
