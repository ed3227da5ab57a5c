package offpeak.server.editing.network;

import offpeak.editing.ApplicationEdits;
import offpeak.editing.CellEdits;
import offpeak.editing.ContractEdits;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Keyword;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** The entries of a network's lists as fields. A null id stands for a new entry. */
enum EntryKind {
  CELL {
    @Override
    Fields fields(Network network, @Nullable String id) {
      Cell cell = id == null ? null : network.cells().get(network.cellIndex().require(id));
      return Fields.NONE
          .and("id", id)
          .and("capacity", cell == null ? null : cell.capacity())
          .and("threshold", cell == null ? null : cell.threshold())
          .and("lat", cell == null ? null : cell.lat())
          .and("lon", cell == null ? null : cell.lon())
          .and("estimated", cell != null && cell.estimated());
    }

    @Override
    Scenario put(Scenario scenario, @Nullable String id, Fields fields) {
      int capacity = fields.integer("capacity");
      Cell cell =
          new Cell(
              fields.id("id", scenario.network().cellIndex()),
              capacity,
              FieldText.integer(
                  fields.text("threshold"), "threshold", Cell.usualThreshold(capacity)),
              fields.numberOrNull("lat"),
              fields.numberOrNull("lon"),
              fields.flag("estimated"));
      return id == null ? CellEdits.add(scenario, cell) : CellEdits.change(scenario, id, cell);
    }
  },

  CONTRACT {
    @Override
    Fields fields(Network network, @Nullable String id) {
      Contract contract =
          id == null
              ? Contract.STANDARD
              : network.contracts().get(network.contractIndex().require(id));
      return Fields.NONE
          .and("id", id)
          .and("weight", contract.weight())
          .and("lambda", contract.lambda());
    }

    @Override
    Scenario put(Scenario scenario, @Nullable String id, Fields fields) {
      Contract contract =
          new Contract(
              fields.id("id", scenario.network().contractIndex()),
              fields.number("weight"),
              fields.number("lambda"));
      return id == null
          ? ContractEdits.add(scenario, contract)
          : ContractEdits.change(scenario, id, contract);
    }
  },

  APPLICATION {
    @Override
    Fields fields(Network network, @Nullable String id) {
      Application application =
          id == null ? null : network.applications().get(network.applicationIndex().require(id));
      return Fields.NONE
          .and("id", id)
          .and("realtime", application != null && application.realtime())
          .and("list_price", application == null ? null : application.listPrice())
          .and("keep_response", null);
    }

    @Override
    Scenario put(Scenario scenario, @Nullable String id, Fields fields) {
      Application application =
          new Application(
              fields.id("id", scenario.network().applicationIndex()),
              fields.flag("realtime"),
              fields.numberOrNull("list_price"));
      if (id == null) {
        return ApplicationEdits.add(scenario, application);
      }
      return fields.flag("keep_response")
          ? ApplicationEdits.changeKeepingResponse(scenario, id, application)
          : ApplicationEdits.change(scenario, id, application);
    }
  };

  abstract Fields fields(Network network, @Nullable String id);

  abstract Scenario put(Scenario scenario, @Nullable String id, Fields fields);

  /** Adds or changes an entry. The fields that are left out stay as they are. */
  Scenario save(Scenario scenario, @Nullable String id, Fields changes) {
    return put(scenario, id, fields(scenario.network(), id).changedBy(changes));
  }

  /** The heir, if one is named, takes the entry's users. */
  Scenario remove(Scenario scenario, @Nullable String id, @Nullable String heir) {
    String removed = RevisionFinder.named(id, Keyword.idOf(this));
    String taker = FieldText.isBlank(heir) ? null : heir;
    if (removed.equals(taker)) {
      throw new BadInputException(
          "name another %s to take its users".formatted(Keyword.idOf(this)));
    }
    return switch (this) {
      case CELL -> CellEdits.remove(scenario, removed, taker);
      case CONTRACT -> ContractEdits.remove(scenario, removed, taker);
      case APPLICATION -> ApplicationEdits.remove(scenario, removed, taker);
    };
  }
}
