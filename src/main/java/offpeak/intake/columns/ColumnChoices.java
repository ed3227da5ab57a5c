package offpeak.intake.columns;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.intake.report.Words;
import offpeak.intake.table.Names;
import offpeak.intake.table.Table;
import offpeak.model.BadInputException;

/**
 * The columns that the user named. A name is a header, a position from 1, several of those joined
 * by {@code +}, two divided by {@code /}, or empty to say that no column has the role.
 */
public record ColumnChoices(Map<Role, String> names) {
  public static final ColumnChoices NONE = new ColumnChoices(Map.of());

  public ColumnChoices {
    names = Collections.unmodifiableMap(new TreeMap<>(names));
  }

  /** Reads choices of the form {@code ROLE=NAME}. */
  public static ColumnChoices parse(List<String> choices) {
    Map<Role, String> names = new EnumMap<>(Role.class);
    for (String choice : choices) {
      int sign = choice.indexOf('=');
      if (sign < 0) {
        throw new BadInputException(
            "a column is given as ROLE=NAME, such as cell=ECGI, but this is "
                + Words.quoted(choice));
      }
      Role role = Names.choice(Role.class, choice.substring(0, sign), "a column's role");
      if (names.put(role, choice.substring(sign + 1).strip()) != null) {
        throw new BadInputException("the column of the role " + role.id() + " is given twice");
      }
    }
    return new ColumnChoices(names);
  }

  /** Tells the headers to look for: the usual ones and those named here. */
  public Predicate<String> knownHeaders() {
    Set<String> keys =
        names.values().stream()
            .flatMap(name -> Stream.concat(Stream.of(name), Arrays.stream(name.split("[+/]"))))
            .map(Names::key)
            .filter(key -> !key.matches("\\d*"))
            .collect(Collectors.toSet());
    return header -> Role.isKnown(header) || (!keys.isEmpty() && keys.contains(Names.key(header)));
  }

  /** The choices for the roles that pass a test. */
  public ColumnChoices only(Predicate<Role> test) {
    Map<Role, String> kept = new HashMap<>(names);
    kept.keySet().removeIf(test.negate());
    return new ColumnChoices(kept);
  }

  /** These choices, and those of {@code others} for the roles that are left. */
  public ColumnChoices or(ColumnChoices others) {
    Map<Role, String> all = new HashMap<>(others.names);
    all.putAll(names);
    return new ColumnChoices(all);
  }

  /** Whether the role's choice names headers that a table has. */
  public boolean namesHeaderOf(Table table, Role role) {
    return !isPosition(role) && find(table, role).isPresent();
  }

  public boolean isPosition(Role role) {
    return names.getOrDefault(role, "").matches("[\\d+/ ]+");
  }

  boolean divides(Role role) {
    return role.isMeasure() && names.getOrDefault(role, "").contains("/");
  }

  /** The columns that were chosen for a role, if the table has them all. */
  Optional<int[]> find(Table table, Role role) {
    String name = names.getOrDefault(role, "");
    if (name.isEmpty()) {
      return Optional.of(new int[0]);
    }
    String sign = role.isMeasure() && name.contains("/") ? "/" : "+";
    int whole = name.contains(sign) ? table.header().indexOf(name) : column(table, name);
    int[] columns =
        whole >= 0
            ? new int[] {whole}
            : Arrays.stream(name.split(Pattern.quote(sign), -1))
                .mapToInt(part -> column(table, part.strip()))
                .toArray();
    return Arrays.stream(columns).allMatch(column -> column >= 0)
        ? Optional.of(columns)
        : Optional.empty();
  }

  private static int column(Table table, String name) {
    if (name.matches("\\d{1,5}")) {
      return Integer.parseInt(name) <= table.width() ? Integer.parseInt(name) - 1 : -1;
    }
    int exact = table.header().indexOf(name);
    return exact >= 0 || name.isEmpty()
        ? exact
        : table.header().stream().map(Names::key).toList().indexOf(Names.key(name));
  }
}
