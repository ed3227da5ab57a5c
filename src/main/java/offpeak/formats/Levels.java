package offpeak.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Settings;

/** A ladder as people type it: {@code 0,10,25}, or {@code 0,5,...,50} to go on in equal steps. */
public final class Levels {
  private Levels() {}

  public static List<Double> parse(String text) {
    List<BigDecimal> levels = new ArrayList<>();
    String[] words = TypedList.split(text, "levels").toArray(String[]::new);
    for (int i = 0; i < words.length; i++) {
      if (!List.of("...", "…").contains(words[i].strip())) {
        levels.add(level(words[i]));
      } else if (levels.size() >= 2 && i + 1 < words.length) {
        stepUpTo(level(words[i + 1]), levels);
      } else {
        throw new BadInputException("levels: ... needs two levels before it and one after it");
      }
    }
    return levels.stream().map(BigDecimal::doubleValue).toList();
  }

  private static BigDecimal level(String word) {
    String digits = word.strip().replaceFirst("\\s*%$", "").replace(',', '.');
    if (!digits.matches("-?(\\d{1,9}(\\.\\d{0,20})?|\\.\\d{1,20})")) {
      throw new BadInputException(
          "levels must be percentages such as 0,10,25 or 0,5,...,50, but one is \"" + word + "\"");
    }
    return new BigDecimal(digits);
  }

  private static void stepUpTo(BigDecimal end, List<BigDecimal> levels) {
    BigDecimal last = levels.get(levels.size() - 1);
    BigDecimal step = last.subtract(levels.get(levels.size() - 2));
    BigDecimal way = end.subtract(last);
    if (step.signum() <= 0 || way.signum() < 0 || way.remainder(step).signum() != 0) {
      throw new BadInputException(
          "levels: steps of %s from %s do not rise to %s"
              .formatted(step.toPlainString(), last.toPlainString(), end.toPlainString()));
    }
    for (BigDecimal next = last.add(step); next.compareTo(end) < 0; next = next.add(step)) {
      levels.add(next);
      if (levels.size() > Settings.MOST_LEVELS) {
        throw new BadInputException("levels: a ladder has at most " + Settings.MOST_LEVELS);
      }
    }
  }
}
