package offpeak.model;

import java.util.Currency;
import java.util.List;
import java.util.Objects;

/**
 * All of a scenario but its name and its customers: enough to value loads and to export a schedule.
 *
 * <p>A node is {@code cell × slots + slot}. A class is {@code application × contracts + contract};
 * variables call it {@code klass}.
 */
public final class Network {
  private final Day day;
  private final String currency;
  private final Objective objective;
  private final Behaviour behaviour;
  private final List<Contract> contracts;
  private final List<Application> applications;
  private final List<Cell> cells;
  private final Loads background;
  private final IdIndex contractIndex;
  private final IdIndex applicationIndex;
  private final IdIndex cellIndex;

  /** A network with no background, the satisfaction objective and the default behaviour. */
  public static Network of(
      Day day,
      String currency,
      List<Contract> contracts,
      List<Application> applications,
      List<Cell> cells) {
    requireSizes(day, contracts.size(), applications.size(), cells.size());
    Loads none = Loads.none(contracts.size() * applications.size(), cells.size() * day.slots());
    return new Network(
        day,
        currency,
        Objective.SATISFACTION,
        Behaviour.DEFAULT,
        contracts,
        applications,
        cells,
        none);
  }

  public Network(
      Day day,
      String currency,
      Objective objective,
      Behaviour behaviour,
      List<Contract> contracts,
      List<Application> applications,
      List<Cell> cells,
      Loads background) {
    requireSizes(day, contracts.size(), applications.size(), cells.size());
    this.day = day;
    this.currency = requireCurrency(currency);
    this.objective = objective;
    this.behaviour = behaviour;
    this.contracts = List.copyOf(contracts);
    this.applications = List.copyOf(applications);
    this.cells = List.copyOf(cells);
    this.background = background;
    this.contractIndex = new IdIndex("contract", contracts, Contract::id);
    this.applicationIndex = new IdIndex("application", applications, Application::id);
    this.cellIndex = new IdIndex("cell", cells, Cell::id);
    requireBackground();
  }

  private static void requireSizes(Day day, int contracts, int applications, int cells) {
    if (contracts == 0 || applications == 0 || cells == 0) {
      String kind = contracts == 0 ? "contract" : applications == 0 ? "application" : "cell";
      throw new BadInputException("a scenario needs at least one " + kind);
    }
    long classes = (long) contracts * applications;
    Limits.requireAtMost(cells, Limits.CELLS, "cells");
    Limits.requireAtMost(classes, Limits.CLASSES, "classes (applications × contracts)");
    Limits.requireHeap(2 * classes * cells * day.slots() * Integer.BYTES, "this scenario");
  }

  private static String requireCurrency(String code) {
    try {
      return Currency.getInstance(code).getCurrencyCode();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "currency \"" + code + "\" is not an ISO 4217 code such as EUR", e);
    }
  }

  private void requireBackground() {
    if (background.classes() != classes() || background.nodes() != nodes()) {
      throw new IllegalArgumentException("the background belongs to another network");
    }
    for (int node = 0; node < nodes(); node++) {
      long total = 0;
      for (int klass = 0; klass < classes(); klass++) {
        int users = background.users(klass, node);
        total += users;
        if (users < 0 || total > Limits.USERS_AT_NODE) {
          String what = "background of " + nodeName(node) + ": load";
          Checks.within(users < 0 ? users : (double) total, 0, Limits.USERS_AT_NODE, what);
        }
      }
    }
  }

  public Network withBackground(Loads users) {
    return new Network(day, currency, objective, behaviour, contracts, applications, cells, users);
  }

  public Network withBehaviour(Behaviour other) {
    return new Network(day, currency, objective, other, contracts, applications, cells, background);
  }

  public Network withObjective(Objective other) {
    return new Network(day, currency, other, behaviour, contracts, applications, cells, background);
  }

  /** The same network with each cell replaced by the one at its position. */
  public Network withCells(List<Cell> others) {
    return new Network(
        day, currency, objective, behaviour, contracts, applications, others, background);
  }

  public Day day() {
    return day;
  }

  public String currency() {
    return currency;
  }

  public Objective objective() {
    return objective;
  }

  public Behaviour behaviour() {
    return behaviour;
  }

  public List<Contract> contracts() {
    return contracts;
  }

  public List<Application> applications() {
    return applications;
  }

  public List<Cell> cells() {
    return cells;
  }

  public Loads background() {
    return background;
  }

  public IdIndex contractIndex() {
    return contractIndex;
  }

  public IdIndex applicationIndex() {
    return applicationIndex;
  }

  public IdIndex cellIndex() {
    return cellIndex;
  }

  public int slots() {
    return day.slots();
  }

  public int nodes() {
    return cells.size() * day.slots();
  }

  public int node(int cell, int slot) {
    return cell * day.slots() + slot;
  }

  public Cell cellOf(int node) {
    return cells.get(node / day.slots());
  }

  public int slotOf(int node) {
    return node % day.slots();
  }

  public int classes() {
    return applications.size() * contracts.size();
  }

  public int klass(int application, int contract) {
    return application * contracts.size() + contract;
  }

  public Application applicationOf(int klass) {
    return applications.get(klass / contracts.size());
  }

  public Contract contractOf(int klass) {
    return contracts.get(klass % contracts.size());
  }

  /** Money per request; 0 for a class whose application has no price. */
  public double listPrice(int klass) {
    return Objects.requireNonNullElse(applicationOf(klass).listPrice(), 0.0);
  }

  /** Such as {@code download, premium}. */
  public String className(int klass) {
    return applicationOf(klass).id() + ", " + contractOf(klass).id();
  }

  /** Such as {@code cell "C7" at 18:00}. */
  public String nodeName(int node) {
    return Checks.named("cell", cellOf(node).id()) + " at " + day.clock(slotOf(node));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Network network && parts().equals(network.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(day, currency, objective, behaviour, contracts, applications, cells, background);
  }
}
