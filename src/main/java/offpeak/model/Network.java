package offpeak.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All of a scenario but its name and its customers: enough to value loads and to export a schedule.
 *
 * <p>A node is {@code cell × slots + slot}. A class is {@code application × contracts + contract};
 * variables call it {@code klass}.
 */
public final class Network {
  private final NetworkParts parts;
  private final Day day;
  private final List<LocalDate> dates;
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
    Background none = Background.ofOneDay(none(day, contracts, applications, cells));
    return new Network(new NetworkParts(day, currency, contracts, applications, cells, none));
  }

  /** A network of one day. To change a part of a network and keep the rest, use {@code with…}. */
  public Network(
      Day day,
      String currency,
      Objective objective,
      Behaviour behaviour,
      List<Contract> contracts,
      List<Application> applications,
      List<Cell> cells,
      Loads background) {
    this(
        new NetworkParts(
                day, currency, contracts, applications, cells, Background.ofOneDay(background))
            .with(objective, behaviour));
  }

  private Network(NetworkParts parts) {
    this.parts = parts;
    this.day = parts.day;
    this.dates = List.copyOf(parts.background.byDate().keySet());
    this.contractIndex = new IdIndex("contract", parts.contracts, Contract::id);
    this.applicationIndex = new IdIndex("application", parts.applications, Application::id);
    this.cellIndex = new IdIndex("cell", parts.cells, Cell::id);
    parts.check();
    parts.background.check(this);
  }

  private static Loads none(Day day, List<?> contracts, List<?> applications, List<?> cells) {
    NetworkParts.requireSizes(day, contracts.size(), applications.size(), cells.size());
    return Loads.none(contracts.size() * applications.size(), cells.size() * day.slots());
  }

  private Network with(Consumer<NetworkParts> change) {
    NetworkParts changed = parts.copy();
    change.accept(changed);
    return new Network(changed);
  }

  /** Replaces the users who are there on every date. */
  public Network withBackground(Loads users) {
    return withDatedBackground(new Background(users, parts.background.byDate()));
  }

  /** Replaces the dates too. */
  public Network withDatedBackground(Background other) {
    return with(changed -> changed.background = other);
  }

  /** A value that changes loses its stated origin. */
  public Network withBehaviour(Behaviour other) {
    return assuming(other, parts.economics);
  }

  public Network withEconomics(Economics other) {
    return assuming(parts.behaviour, other);
  }

  /** Replaces all parameters; what is left out has its default, or no value. */
  public Network withParameters(Map<Parameter, Double> values) {
    return assuming(Behaviour.of(values), Economics.of(values));
  }

  /** A value that changes loses the origin that was stated for it. */
  private Network assuming(Behaviour behaviour, Economics economics) {
    return with(
        changed -> {
          changed.behaviour = behaviour;
          changed.economics = economics;
          changed.origins = parts.origins.after(parts.parameters(), changed.parameters());
        });
  }

  public Network withObjective(Objective other) {
    return with(changed -> changed.objective = other);
  }

  /** The same slots, of another length or in another zone. */
  public Network withDay(Day other) {
    return with(changed -> changed.day = other);
  }

  public Network withCurrency(String other) {
    return with(changed -> changed.currency = other);
  }

  /** The same network with each cell replaced by the one at its position. */
  public Network withCells(List<Cell> others) {
    return with(changed -> changed.cells = List.copyOf(others));
  }

  /**
   * The same network with other lists. A new price says nothing new of how people shift, so that
   * keeps its origin.
   *
   * @param relaid lays a part of the background out for the new lists
   */
  public Network withEntries(
      List<Contract> contracts,
      List<Application> applications,
      List<Cell> cells,
      UnaryOperator<Loads> relaid) {
    NetworkParts.requireSizes(day, contracts.size(), applications.size(), cells.size());
    return with(changed -> {
          changed.contracts = List.copyOf(contracts);
          changed.applications = List.copyOf(applications);
          changed.cells = List.copyOf(cells);
          changed.background = parts.background.map(relaid);
        })
        .withOrigins(Map.of(Origins.SHIFT, origin(Origins.SHIFT)));
  }

  /** States how values came to be known, by the keys of {@link Origins}. Call it last. */
  public Network withOrigins(Map<String, Origin> more) {
    Origins all = parts.origins.and(more, this);
    return all.equals(parts.origins) ? this : with(changed -> changed.origins = all);
  }

  /** One of the recorded dates, as a network of one day. */
  public Network on(LocalDate date) {
    return withDatedBackground(Background.ofOneDay(parts.background.on(date)));
  }

  /** The same network with only these of its dates. */
  public Network select(List<LocalDate> kept) {
    return kept.equals(dates) ? this : withDatedBackground(parts.background.select(kept));
  }

  public Day day() {
    return day;
  }

  /** The recorded dates, ascending; none in a scenario of one day. */
  public List<LocalDate> dates() {
    return dates;
  }

  public boolean hasDates() {
    return !dates.isEmpty();
  }

  public String currency() {
    return parts.currency;
  }

  public Objective objective() {
    return parts.objective;
  }

  public Behaviour behaviour() {
    return parts.behaviour;
  }

  /** The behaviour and the economics. An amount that was not given has no entry. */
  public Map<Parameter, Double> parameters() {
    return parts.parameters();
  }

  public Economics economics() {
    return parts.economics;
  }

  public Origins origins() {
    return parts.origins;
  }

  /** How a value came to be known, stated or not. */
  public Origin origin(String key) {
    return parts.origins.of(key, this);
  }

  public List<Contract> contracts() {
    return parts.contracts;
  }

  public List<Application> applications() {
    return parts.applications;
  }

  public List<Cell> cells() {
    return parts.cells;
  }

  /** The background of the one day. With dates it is only the part that holds on all of them. */
  public Loads background() {
    return parts.background.everyDate();
  }

  public Background datedBackground() {
    return parts.background;
  }

  /** A class's background in a cell's slots: that of one date alone, or with null of every date. */
  public int[] backgroundDay(int klass, int cell, @Nullable LocalDate date) {
    Loads part = parts.background.part(date);
    int[] users = new int[slots()];
    Arrays.setAll(users, slot -> part.users(klass, node(cell, slot)));
    return users;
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
    return cells().size() * day.slots();
  }

  public int node(int cell, int slot) {
    return cell * day.slots() + slot;
  }

  /** A cell's nodes, slot by slot. */
  public IntStream nodesOf(int cell) {
    return IntStream.range(node(cell, 0), node(cell + 1, 0));
  }

  public Cell cellOf(int node) {
    return cells().get(node / day.slots());
  }

  public int slotOf(int node) {
    return node % day.slots();
  }

  public int classes() {
    return applications().size() * contracts().size();
  }

  public int klass(int application, int contract) {
    return application * contracts().size() + contract;
  }

  /** The class with these ids, or −1. */
  public int findClass(String application, String contract) {
    int priced = applicationIndex.find(application);
    int held = contractIndex.find(contract);
    return priced < 0 || held < 0 ? -1 : klass(priced, held);
  }

  public int requireClass(String application, String contract) {
    return klass(applicationIndex.require(application), contractIndex.require(contract));
  }

  public Application applicationOf(int klass) {
    return applications().get(klass / contracts().size());
  }

  public Contract contractOf(int klass) {
    return contracts().get(klass % contracts().size());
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
    return Wording.named("cell", cellOf(node).id()) + " at " + day.clock(slotOf(node));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Network network && parts.all().equals(network.parts.all());
  }

  @Override
  public int hashCode() {
    return parts.all().hashCode();
  }
}
