package offpeak.server.playground;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.playground.ThreeSlots;
import offpeak.playground.day.Layer;
import offpeak.playground.day.Pick;
import offpeak.playground.day.Sliders;
import offpeak.server.web.Inputs;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The bodies that the playground's API takes, and their reader. What is null may be left out. */
@Singleton
class PlaygroundRequests {
  private static final int MOST_MEGABYTES = 16;

  /** A preset or a saved scenario, with the sliders; by default the first preset as it is. */
  @Schema(name = "PlaygroundDay")
  record Day(
      @Nullable String preset,
      @Nullable Long scenario,
      @Nullable Integer revision,
      @Nullable Sliders sliders) {
    static final Day FIRST = new Day(null, null, null, null);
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
      @Nullable String method,
      @Nullable List<Integer> start) {}

  private final ObjectReader json;

  PlaygroundRequests(ObjectMapper mapper) {
    this.json =
        mapper
            .reader()
            .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
  }

  /** The server's own limit on a body is meant for uploads, and would fill the heap. */
  <T> T read(InputStream body, Class<T> type) throws IOException {
    byte[] bytes = body.readNBytes((MOST_MEGABYTES << 20) + 1);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw new BadInputException("the body is longer than the limit of " + MOST_MEGABYTES + " MB");
    }
    return Inputs.body(bytes.length == 0 ? null : json.forType(type).<T>readValue(bytes));
  }
}
