package offpeak.server.study;

import java.util.List;
import java.util.stream.Collectors;
import offpeak.formats.Levels;
import offpeak.model.BadInputException;
import offpeak.model.Budget;
import offpeak.model.Settings;
import offpeak.model.Wording;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/**
 * How a field of a start form is understood, shown while it is typed.
 *
 * @param doubt why a value that is allowed is probably not what was meant
 * @param fault why it will be refused
 */
public record Reading(String reading, @Nullable String doubt, @Nullable String fault) {
  /**
   * Such a share of revenue is most likely a percentage without its sign, or a fraction with one.
   */
  private static final double TINY_BUDGET = 0.002;

  private static final String VALUES = "values_";

  static Reading of(String field, String text, double revenue, String currency) {
    try {
      return switch (field) {
        case "budget" -> budget(Budget.parse(text), revenue, currency);
        case "levels" -> levels(text);
        default -> values(SweepParameter.of(field.replace(VALUES, "")), text, revenue, currency);
      };
    } catch (BadInputException e) {
      return new Reading("", null, Figures.sentence(String.valueOf(e.getMessage())));
    }
  }

  private static Reading budget(Budget budget, double revenue, String currency) {
    if (budget.kind() == Budget.Kind.NONE) {
      return new Reading("No limit.", null, null);
    }
    String money = Figures.money(budget.money(revenue), currency) + " a day";
    String share =
        budget.kind() == Budget.Kind.PERCENT || revenue == 0
            ? budget.toString()
            : Figures.percent(budget.value() / revenue);
    return new Reading(
        revenue == 0 ? money + "." : "%s, %s of revenue.".formatted(money, share),
        doubt(budget, revenue),
        null);
  }

  private static @Nullable String doubt(Budget budget, double revenue) {
    double money = budget.money(revenue);
    if (budget.kind() == Budget.Kind.NONE || money == 0 || revenue == 0) {
      return null;
    }
    if (money > revenue) {
      return "That is more than all revenue.";
    }
    if (money > TINY_BUDGET * revenue * (1 + 1e-9)) {
      return null;
    }
    String meant =
        budget.kind() == Budget.Kind.PERCENT ? Wording.percent(budget.value()) : budget + "%";
    return "So little will change almost nothing."
        + (budget.value() > 100 ? "" : " For %s of revenue, type %s.".formatted(meant, meant));
  }

  private static Reading levels(String text) {
    List<Double> typed = Levels.parse(text);
    List<Double> ladder = Settings.DEFAULT.withLevels(typed).levels();
    List<String> shown = ladder.stream().map(level -> Wording.plain(level) + "%").toList();
    double top = ladder.get(ladder.size() - 1);
    String doubt =
        top > 100 ? "A discount above 100% pays people for their traffic." : inPercent(top);
    return new Reading(
        "%s: %s.".formatted(Wording.counted(ladder.size(), "level"), Wording.listed(shown)),
        doubt == null ? order(typed, text) : doubt,
        null);
  }

  private static Reading values(
      SweepParameter setting, String text, double revenue, String currency) {
    List<String> values = setting.split(text).stream().map(setting::read).toList();
    List<Double> sizes = values.stream().map(value -> setting.position(value, revenue)).toList();
    double top = sizes.stream().max(Double::compare).orElse(0.0);
    String doubt = null;
    if (setting.equals(SweepParameter.BUDGET)) {
      doubt =
          values.isEmpty() ? null : doubt(Budget.parse(values.get(sizes.indexOf(top))), revenue);
    } else if (setting.isLevel() || setting.isShare()) {
      doubt = inPercent(setting.isShare() ? 100 * top : top);
    }
    String shown =
        values.stream()
            .map(value -> setting.show(value, currency))
            .collect(Collectors.joining("; "));
    return new Reading(
        "%s: %s.".formatted(Wording.counted(values.size(), "value"), shown),
        doubt == null ? order(sizes, text) : doubt,
        null);
  }

  private static @Nullable String inPercent(double top) {
    String meant = Figures.number(100 * top);
    return top > 0 && top <= 1
        ? "These are percentages: for %s%%, type %s.".formatted(meant, meant)
        : null;
  }

  /** A decimal comma among commas, as in 0,7,5,15, mostly shows as a fall. */
  private static @Nullable String order(List<Double> typed, String text) {
    boolean rising = typed.equals(typed.stream().sorted().distinct().toList());
    return rising || !text.matches("[^;]*\\d,\\d[^;]*")
        ? null
        : "They do not rise. If a comma marks decimals, put semicolons between the values.";
  }
}
