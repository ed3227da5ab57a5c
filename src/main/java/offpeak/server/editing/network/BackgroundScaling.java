package offpeak.server.editing.network;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import offpeak.editing.BackgroundEdits;
import offpeak.model.Cell;
import offpeak.model.IdIndex;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.server.web.Fields;

/** A change of the background load by a percentage, as fields. What is not named means all. */
final class BackgroundScaling {
  private static final List<String> KEYS = List.of("percent", "application", "contract", "cells");

  private BackgroundScaling() {}

  static Scenario apply(Scenario scenario, Fields fields) {
    Network network = scenario.network();
    IntPredicate application = chosen(fields.only(KEYS), "application", network.applicationIndex());
    IntPredicate contract = chosen(fields, "contract", network.contractIndex());
    int contracts = network.contracts().size();
    int[] classes =
        IntStream.range(0, network.classes())
            .filter(
                klass -> application.test(klass / contracts) && contract.test(klass % contracts))
            .toArray();
    boolean everywhere = !fields.gives("cells") || fields.texts("cells").equals(List.of(""));
    List<String> cells =
        everywhere ? network.cells().stream().map(Cell::id).toList() : fields.texts("cells");
    return BackgroundEdits.scale(scenario, classes, cells, fields.number("percent"));
  }

  private static IntPredicate chosen(Fields fields, String name, IdIndex index) {
    if (fields.isBlank(name)) {
      return position -> true;
    }
    int named = index.require(fields.text(name));
    return position -> position == named;
  }
}
