package offpeak.server.editing.customers;

import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.model.Customer;
import offpeak.model.Customers;
import offpeak.model.Scenario;
import offpeak.server.editing.Addresses;
import offpeak.server.editing.TextSearch;
import offpeak.server.web.FieldText;
import offpeak.server.web.Paging;
import org.jboss.resteasy.reactive.RestQuery;

/** One page of the customers that a search finds, in the scenario's order. */
public record CustomerSearch(Search search, List<Customer> customers, Paging paging) {
  private static final int PAGE_SIZE = 50;
  private static final int CELLS_SHOWN = 4;

  /**
   * A part of the id, a contract, a cell that the customer visits and a date; each may be empty.
   */
  public record Search(
      @RestQuery String q,
      @RestQuery String contract,
      @RestQuery String cell,
      @RestQuery String date) {
    public Search {
      q = FieldText.text(q);
      contract = Objects.toString(contract, "");
      cell = Objects.toString(cell, "");
      date = FieldText.text(date);
    }

    /** An unknown contract or cell has no position, and so matches no one. */
    private IntPredicate in(Scenario scenario) {
      Customers all = scenario.customers();
      TextSearch text = TextSearch.of(q);
      int held = scenario.network().contractIndex().find(contract);
      int visited = scenario.network().cellIndex().find(cell);
      LocalDate day = FieldText.dateOrNull(date, "date");
      return customer ->
          (day == null || all.holdsOn(customer, day))
              && (contract.isEmpty() || all.contract(customer) == held)
              && (cell.isEmpty() || visits(scenario, customer, visited))
              && text.test(all.id(customer));
    }

    private static boolean visits(Scenario scenario, int customer, int cell) {
      for (int slot = 0; slot < scenario.network().slots(); slot++) {
        if (scenario.customers().cell(customer, slot) == cell) {
          return true;
        }
      }
      return false;
    }
  }

  static CustomerSearch of(Scenario scenario, Search search, UriInfo request) {
    Customers all = scenario.customers();
    int[] found = IntStream.range(0, all.size()).filter(search.in(scenario)).toArray();
    Paging paging = Addresses.paging(request, PAGE_SIZE, found.length);
    List<Customer> shown =
        Arrays.stream(found, paging.offset(), (int) paging.lastShown())
            .mapToObj(customer -> all.get(scenario.network(), customer))
            .toList();
    return new CustomerSearch(search, shown, paging);
  }

  /** Such as {@code north → centre → north}. */
  public String route(Customer customer) {
    List<String> day = customer.trajectory();
    List<String> stays =
        IntStream.range(0, day.size())
            .filter(slot -> slot == 0 || !day.get(slot).equals(day.get(slot - 1)))
            .mapToObj(day::get)
            .toList();
    String first = stays.stream().limit(CELLS_SHOWN).collect(Collectors.joining(" → "));
    return stays.size() > CELLS_SHOWN ? first + " → …" : first;
  }
}
