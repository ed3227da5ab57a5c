package offpeak.intake.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import offpeak.intake.table.Names;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Scenario;

/** The first rows of the table {@code scenario}, named as in a file. The parameters follow. */
enum Setting {
  NAME,
  SLOTS,
  SLOT_MINUTES,
  TIMEZONE,
  CURRENCY,
  OBJECTIVE;

  Object of(Scenario scenario) {
    Network network = scenario.network();
    return switch (this) {
      case NAME -> scenario.name();
      case SLOTS -> network.slots();
      case SLOT_MINUTES -> network.day().slotMinutes();
      case TIMEZONE -> network.day().timezone().getId();
      case CURRENCY -> network.currency();
      case OBJECTIVE -> network.objective().id();
    };
  }

  static Setting named(String name) {
    return Arrays.stream(values())
        .filter(setting -> Names.key(setting.name()).equals(Names.key(name)))
        .findFirst()
        .orElseThrow(() -> unknown(name));
  }

  private static BadInputException unknown(String name) {
    List<String> known =
        Stream.concat(
                Stream.of(values()).map(Names::id),
                Stream.of(Parameter.values()).map(Parameter::key))
            .toList();
    return BadInputException.mustBe("a setting", "one of " + String.join(", ", known), name);
  }
}
