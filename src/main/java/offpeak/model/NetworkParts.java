package offpeak.model;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a network is made of, open to change so that a copy can differ in one part. */
final class NetworkParts {
  Day day;
  String currency;
  List<Contract> contracts;
  List<Application> applications;
  List<Cell> cells;
  Background background;
  Objective objective = Objective.SATISFACTION;
  Behaviour behaviour = Behaviour.DEFAULT;
  Economics economics = Economics.UNKNOWN;
  Origins origins = Origins.UNSTATED;

  NetworkParts(
      Day day,
      String currency,
      List<Contract> contracts,
      List<Application> applications,
      List<Cell> cells,
      Background background) {
    this.day = day;
    this.currency = currency;
    this.contracts = List.copyOf(contracts);
    this.applications = List.copyOf(applications);
    this.cells = List.copyOf(cells);
    this.background = background;
  }

  NetworkParts with(Objective aimedAt, Behaviour assumed) {
    objective = aimedAt;
    behaviour = assumed;
    return this;
  }

  NetworkParts copy() {
    NetworkParts copy = new NetworkParts(day, currency, contracts, applications, cells, background);
    copy.economics = economics;
    copy.origins = origins;
    return copy.with(objective, behaviour);
  }

  Map<Parameter, Double> parameters() {
    Map<Parameter, Double> values = behaviour.values();
    values.putAll(economics.values());
    return values;
  }

  List<Object> all() {
    return List.of(
        day,
        currency,
        objective,
        behaviour,
        economics,
        origins,
        contracts,
        applications,
        cells,
        background);
  }

  void check() {
    requireSizes(day, contracts.size(), applications.size(), cells.size());
    try {
      Currency.getInstance(currency);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "currency \"" + currency + "\" is not an ISO 4217 code such as EUR", e);
    }
    if (cells.stream().anyMatch(cell -> !cell.members().isEmpty())) {
      requireEachRealCellOnce();
    }
  }

  static void requireSizes(Day day, int contracts, int applications, int cells) {
    if (contracts == 0 || applications == 0 || cells == 0) {
      String kind = contracts == 0 ? "contract" : applications == 0 ? "application" : "cell";
      throw new BadInputException("a scenario needs at least one " + kind);
    }
    long classes = (long) contracts * applications;
    Limits.requireAtMost(cells, Limits.CELLS, "cells");
    Limits.requireAtMost(classes, Limits.CLASSES, "classes (applications × contracts)");
    Background.requireHeap(0, classes, (long) cells * day.slots());
  }

  /** A real cell in two zones would be given two discounts at once. */
  private void requireEachRealCellOnce() {
    long members = cells.stream().mapToLong(cell -> cell.members().size()).sum();
    Limits.requireAtMost(members, Limits.ZONE_MEMBERS, "members of zones");
    Map<String, String> holders = new HashMap<>();
    for (Cell cell : cells) {
      for (String real : cell.realCells()) {
        String other = holders.put(real, cell.id());
        if (other != null) {
          throw new BadInputException(
              "the real %s is listed twice: in \"%s\" and in \"%s\""
                  .formatted(Wording.named("cell", real), other, cell.id()));
        }
      }
    }
  }
}
