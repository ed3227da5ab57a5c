package offpeak.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offpeak.formats.Levels;
import offpeak.model.BadInputException;
import offpeak.model.Restrictions;
import offpeak.model.Settings;
import offpeak.work.Work;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The settings of every command that solves: all but the method and the budget. */
final class SettingsOptions {
  private static final Pattern SLOTS = Pattern.compile("\\s*(\\d{1,4})(?:-(\\d{1,4}))?\\s*");

  @Option(
      names = "--levels",
      paramLabel = "LIST",
      description = "The ladder of discounts, in percent of the list price. Default: 0,5,...,50.")
  private String levels = "0,5,...,50";

  @Option(
      names = "--overload-penalty",
      paramLabel = "X",
      description = "What one user over capacity costs, in units of the objective. Default: 1.")
  private double overloadPenalty = Settings.DEFAULT.overloadPenalty();

  @Option(
      names = "--exclude-cells",
      paramLabel = "ID",
      split = ",",
      description = "Cells that get no discount.")
  private List<String> excludedCells = new ArrayList<>();

  @Option(
      names = "--exclude-slots",
      paramLabel = "SLOT",
      split = ",",
      description = "Slots, from 0, that get no discount, such as 0-5,18.")
  private List<String> excludedSlots = new ArrayList<>();

  @Option(names = "--common-schedule", description = "Give all contracts the same discounts.")
  private boolean commonSchedule;

  @Mixin private DaysOptions days;

  /** The settings given, with the default method and budget. */
  Settings settings() {
    List<Integer> slots =
        excludedSlots.stream().flatMapToInt(SettingsOptions::slots).boxed().toList();
    return days.applyTo(Settings.DEFAULT)
        .withLevels(Levels.parse(levels))
        .withOverloadPenalty(overloadPenalty)
        .withRestrictions(new Restrictions(excludedCells, slots, commonSchedule));
  }

  Work onThreads(Work work) {
    return days.onThreads(work);
  }

  private static IntStream slots(String text) {
    Matcher range = SLOTS.matcher(text);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first <= last) {
        return IntStream.rangeClosed(first, last);
      }
    }
    throw new BadInputException(
        "--exclude-slots takes slots and rising ranges such as 0-5,18, but got \"" + text + "\"");
  }
}
