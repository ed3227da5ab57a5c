package offpeak.server.editing.network;

import java.util.List;
import java.util.stream.Stream;
import offpeak.editing.CellAdjustment;
import offpeak.editing.CellEdits;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Scenario;
import offpeak.server.congestion.CellLoad;
import offpeak.server.congestion.Congestion;
import offpeak.server.editing.TextSearch;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.simulation.Baseline;

/** One change for many cells, as fields. */
final class ManyCells {
  private static final List<String> KEYS = List.of("change", "amount", "scope", "cells", "q");

  private enum Scope {
    LISTED,
    MATCHING,
    OVERLOADED,
    ALL
  }

  private ManyCells() {}

  static Scenario adjust(Scenario scenario, Fields fields) {
    CellAdjustment change =
        new CellAdjustment(
            CellAdjustment.Kind.of(fields.only(KEYS).text("change")), fields.number("amount"));
    Stream<String> all = scenario.network().cells().stream().map(Cell::id);
    List<String> chosen =
        switch (FieldText.keyword(fields.text("scope"), "scope", Scope.LISTED)) {
          case LISTED -> fields.texts("cells");
          case MATCHING -> all.filter(TextSearch.of(fields.text("q"))).toList();
          case OVERLOADED -> overloaded(scenario);
          case ALL -> all.toList();
        };
    return CellEdits.adjust(scenario, chosen, change);
  }

  private static List<String> overloaded(Scenario scenario) {
    Baseline baseline = Baseline.of(scenario);
    List<String> ids =
        Congestion.of(baseline).cells().stream()
            .filter(cell -> cell.overload() > 0)
            .map(CellLoad::id)
            .toList();
    if (ids.isEmpty()) {
      throw new BadInputException("no cell is overloaded, so there is none to change");
    }
    return ids;
  }
}
