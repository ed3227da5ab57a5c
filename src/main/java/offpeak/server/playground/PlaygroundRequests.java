package offpeak.server.playground;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offpeak.formats.Spelling;
import offpeak.playground.ThreeSlots;
import offpeak.playground.day.Layer;
import offpeak.playground.day.Pick;
import offpeak.playground.day.SliderKind;
import offpeak.playground.day.Sliders;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The bodies that the playground's API takes. What is null may be left out. */
final class PlaygroundRequests {
  /**
   * A preset or a saved scenario, with the sliders; by default the first preset as it is. Of many
   * dates it takes one, by default the most overloaded.
   */
  @Schema(name = "PlaygroundDay")
  record Day(
      @Nullable String preset,
      @Nullable Long scenario,
      @Nullable Integer revision,
      @Nullable LocalDate date,
      @Schema(implementation = Sliders.class) @Nullable Map<String, @Nullable Double> sliders) {
    static final Day FIRST = new Day(null, null, null, null, null);

    Sliders moved() {
      if (sliders == null) {
        return Sliders.UNTOUCHED;
      }
      List<String> known = SliderKind.ALL.stream().map(SliderKind::key).toList();
      Map<String, Double> moved = new HashMap<>();
      for (String key : sliders.keySet()) {
        if (!known.contains(key)) {
          throw Spelling.unknownKey(key, known);
        }
        moved.computeIfAbsent(key, sliders::get);
      }
      return Sliders.of(moved);
    }
  }

  record EvaluationQuestion(@Nullable Day day, @Nullable List<Layer> schedule) {}

  record SolutionQuestion(@Nullable Day day, @Nullable String method) {}

  record ChoiceQuestion(
      @Nullable Day day,
      @Nullable List<Layer> schedule,
      @Nullable String customer,
      @Nullable Pick pick) {}

  record HandMadeRun(@Nullable Day day, @Nullable List<Layer> schedule, @Nullable String name) {}

  /** Without customers, those of the paper's example. */
  record ArrangementQuestion(@Nullable List<ThreeSlots.Person> customers) {}

  record PointQuestion(@Nullable List<ThreeSlots.Person> customers, double x, double y) {}

  record TraceQuestion(
      @Nullable String example,
      @Nullable Long scenario,
      @Nullable Integer revision,
      @Nullable LocalDate date,
      @Nullable String method,
      @Nullable List<Integer> start) {}

  private PlaygroundRequests() {}
}
