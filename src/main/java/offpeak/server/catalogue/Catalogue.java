package offpeak.server.catalogue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offpeak.model.Keyword;
import offpeak.server.database.Database;
import offpeak.server.editing.Addresses;
import offpeak.server.scenario.ScenarioJson;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Paging;
import org.jboss.resteasy.reactive.RestQuery;

/** Finds a team's scenarios by their labels. */
@ApplicationScoped
public class Catalogue {
  private static final int PAGE_SIZE = 25;
  private static final int MOST_WORDS = 20;

  enum Order {
    CHANGED("s.updated_at desc"),
    CREATED("s.created_at desc"),
    NAME("lower(s.name)"),
    CELLS("v.cells desc"),
    CUSTOMERS("v.people desc"),
    OVERLOAD("v.baseline_overload desc");

    private final String sql;

    Order(String sql) {
      this.sql = sql;
    }
  }

  /** Each word of {@code q} must be in the name, the description or a tag. */
  public record Search(
      @RestQuery String q,
      @RestQuery String tag,
      @RestQuery String sort,
      @RestQuery boolean archived) {
    public Search {
      q = FieldText.text(q);
      tag = FieldText.text(tag);
      sort = Keyword.idOf(FieldText.keyword(sort, "sort", Order.CHANGED));
    }

    public boolean narrows() {
      return !q.isEmpty() || !tag.isEmpty();
    }

    public String withTag(String other) {
      return Addresses.with(whole(), "tag", other);
    }

    /** The address of the same list without words or a tag. */
    public String whole() {
      return archived ? "/?archived=true" : "/";
    }
  }

  public record Found(List<ScenarioJson> scenarios, Map<Long, Long> runs, Paging paging) {
    public long runsOf(long scenario) {
      return runs.getOrDefault(scenario, 0L);
    }
  }

  private final Database database;

  Catalogue(Database database) {
    this.database = database;
  }

  Found find(long team, Search search, UriInfo request) {
    StringBuilder from =
        new StringBuilder(
            " from scenario s join revision v on v.id = s.current_revision_id"
                + " where s.team_id = ? and (s.archived_at is not null) = ?");
    List<Object> values = new ArrayList<>(List.of(team, search.archived));
    if (!search.tag.isEmpty()) {
      from.append(" and lower(?) = any (s.tags)");
      values.add(search.tag);
    }
    for (String word : search.q.split("\\s+", MOST_WORDS)) {
      from.append(
          " and strpos(lower(concat_ws(' ', s.name, s.description, array_to_string(s.tags, ' '))),"
              + " lower(?)) > 0");
      values.add(word);
    }
    Paging paging = Paging.of(request, PAGE_SIZE, numbers("select count(*)" + from, values).get(0));
    String order = FieldText.keyword(search.sort, "sort", Order.CHANGED).sql;
    List<Long> ids =
        numbers(
            "select s.id%s order by %s, s.id desc limit %s offset %s"
                .formatted(from, order, PAGE_SIZE, paging.offset()),
            values);
    List<StoredScenario> found =
        StoredScenario.list("from StoredScenario s join fetch s.current where s.id in ?1", ids);
    return new Found(
        found.stream()
            .sorted(Comparator.comparingInt(scenario -> ids.indexOf(scenario.id)))
            .map(ScenarioJson::of)
            .toList(),
        runs(ids),
        paging);
  }

  List<String> tags(long team) {
    return database.list(
        "select distinct unnest(tags) from scenario where team_id = ? order by 1",
        row -> row.getString(1),
        team);
  }

  private Map<Long, Long> runs(List<Long> scenarios) {
    String sql =
        "select v.scenario_id, count(*) from run r join revision v on v.id = r.revision_id"
            + " where v.scenario_id = any (?) group by 1";
    long[] ids = scenarios.stream().mapToLong(Long::longValue).toArray();
    return database.list(sql, row -> Map.entry(row.getLong(1), row.getLong(2)), ids).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private List<Long> numbers(String sql, List<Object> values) {
    return database.list(sql, row -> row.getLong(1), values.toArray());
  }
}
