package offpeak.server.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;
import offpeak.editing.ApplicationEdits;
import offpeak.editing.CellEdits;
import offpeak.editing.ContractEdits;
import offpeak.editing.CustomerEdits;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customer;
import offpeak.model.CustomersBuilder;
import offpeak.model.Scenario;
import offpeak.server.database.Sql;
import offpeak.testing.Scenarios;
import offpeak.testing.TestServer;
import offpeak.work.Work;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Revisions share customers, and each reads back as it was saved. Nothing is committed. */
class CustomerTablesIT {
  private static final Scenario TOWN =
      Scenarios.random(1)
          .cells(6)
          .slots(6)
          .customers(40)
          .contracts(2)
          .applications(2)
          .graded()
          .build();

  /** A revision, and the number of customers that saving it wrote. */
  private record Saved(Scenario scenario, KeyedNetwork network, List<Stretch> layout, long rows) {}

  private Connection connection;
  private CustomerTables tables;

  @BeforeEach
  void connect() throws IOException, SQLException {
    connection = TestServer.shared().connect();
    connection.setAutoCommit(false);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    tables = new CustomerTables(connection);
  }

  @AfterEach
  void rollBack() throws SQLException {
    connection.close();
  }

  @Test
  void changesToTheNetworkWriteNoCustomer() throws SQLException {
    Saved first = create(TOWN);

    for (Scenario changed :
        List.of(
            CellEdits.change(TOWN, "C1", new Cell("C1", 99, 9)),
            CellEdits.change(TOWN, "C1", new Cell("Renamed", 99, 9)),
            CellEdits.add(TOWN, new Cell("New", 5, 1)),
            ContractEdits.add(TOWN, new Contract("business", 3, 5)),
            ApplicationEdits.add(TOWN, new Application("video", true, 2.0)))) {
      assertThat(revise(first, changed).rows).isZero();
    }
  }

  @Test
  void onlyTheCustomersThatDifferAreWritten() throws SQLException {
    Saved first = create(TOWN);
    Customer larger = renamed(TOWN.customers().get(TOWN.network(), 7), "k7", 12);

    assertThat(revise(first, CustomerEdits.change(TOWN, "k7", larger)).rows).isEqualTo(1);
    assertThat(revise(first, CustomerEdits.add(TOWN, renamed(larger, "new", 1))).rows).isEqualTo(1);
    assertThat(revise(first, CustomerEdits.remove(TOWN, "k7")).rows).isZero();
  }

  @Test
  void aRevisionOfTooManyPiecesIsWrittenAfresh() throws SQLException {
    // More customers than one query reads.
    Scenario large = Scenarios.random(2).customers(20_000).build();
    CustomersBuilder everySecond = new CustomersBuilder(large.network());
    for (int customer = 0; customer < 20_000; customer += 2) {
      everySecond.add(large.customers().get(large.network(), customer));
    }

    Saved half = revise(create(large), new Scenario("", large.network(), everySecond.build()));

    assertThat(half.layout).hasSize(1);
    assertThat(half.rows).isEqualTo(10_000);
  }

  @Test
  void anyHistoryOfEditsReadsBack() throws SQLException {
    SplittableRandom random = new SplittableRandom(1);
    Saved first = create(TOWN);
    Saved latest = first;
    for (int step = 0; step < 60; step++) {
      latest = revise(latest, edited(latest.scenario, "id" + step, random));
    }

    assertReadsBack(first);
  }

  private static Scenario edited(Scenario old, String id, SplittableRandom random) {
    List<Cell> cells = old.network().cells();
    int cell = random.nextInt(cells.size());
    List<Contract> contracts = old.network().contracts();
    Customer customer = old.customers().get(old.network(), random.nextInt(old.customers().size()));
    return switch (random.nextInt(7)) {
      case 0 -> CellEdits.add(old, new Cell(id, 5, 1));
      case 1 -> CellEdits.change(old, cells.get(cell).id(), new Cell(id, 7, 2));
      case 2 -> CellEdits.remove(CellEdits.add(old, new Cell(id, 5, 1)), cells.get(cell).id(), id);
      case 3 ->
          ContractEdits.remove(
              ContractEdits.add(old, new Contract(id, 1, 4)), contracts.get(0).id(), id);
      case 4 -> CustomerEdits.add(old, renamed(customer, id, 3));
      case 5 -> CustomerEdits.change(old, customer.id(), renamed(customer, customer.id(), 4));
      default -> CustomerEdits.remove(old, customer.id());
    };
  }

  private static Customer renamed(Customer old, String id, int count) {
    return new Customer(id, old.contract(), count, old.trajectory(), old.demands());
  }

  private Saved create(Scenario scenario) throws SQLException {
    return save(
        scenario, KeyedNetwork.first(scenario.network()), Sharing.allNew(scenario.customers()));
  }

  private Saved revise(Saved before, Scenario changed) throws SQLException {
    KeyedNetwork network = before.network.changedTo(changed.network());
    Sharing sharing = new Sharing(before.network, before.scenario.customers(), before.layout);
    return save(changed, network, sharing.layOut(network, changed.customers()));
  }

  private Saved save(Scenario scenario, KeyedNetwork network, List<Stretch> layout)
      throws SQLException {
    String count = "select count(*) from customer";
    long before = Sql.number(connection, count);
    List<Stretch> stored = tables.writeNew(network, scenario.customers(), layout);
    Saved saved = new Saved(scenario, network, stored, Sql.number(connection, count) - before);
    assertReadsBack(saved);
    return saved;
  }

  private void assertReadsBack(Saved saved) throws SQLException {
    assertThat(tables.read(saved.network, saved.layout, Work.unwatched()))
        .isEqualTo(saved.scenario.customers());
  }
}
