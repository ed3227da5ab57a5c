package offpeak.server.editing.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import offpeak.model.Limits;
import offpeak.model.Scenario;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Fields;
import offpeak.server.web.Inputs;

/** What a scenario is known by. Labels belong to no revision. */
public record Labels(String name, String description, List<String> tags) {
  static final List<String> KEYS = List.of("name", "description", "tags");

  private static final int MOST_TAGS = 20;
  private static final int TAG_LENGTH = 40;

  static Labels of(StoredScenario scenario) {
    return new Labels(scenario.name, scenario.description, List.copyOf(scenario.tags));
  }

  /** What is left out stays as it is. */
  public Labels changedBy(Fields fields) {
    return new Labels(
        fields.has("name") && !fields.text("name").equals(name) ? name(fields.text("name")) : name,
        fields.has("description")
            ? Inputs.note(fields.text("description"), "the description")
            : description,
        fields.has("tags") ? tags(fields.texts("tags")) : tags);
  }

  Fields fields() {
    return Fields.NONE
        .and("name", name)
        .and("description", description)
        .and("tags", String.join(", ", tags));
  }

  public static String name(String typed) {
    String name = Inputs.note(typed, "the name").replaceAll("\\s+", " ");
    Limits.requireAtMost(name.length(), Scenario.NAME_LENGTH, "characters in the name");
    return Inputs.required(name, "the name");
  }

  private static List<String> tags(List<String> typed) {
    List<String> tags =
        typed.stream()
            .flatMap(text -> Arrays.stream(text.split(",")))
            .filter(tag -> !tag.isBlank())
            .map(tag -> Inputs.name(tag, "a tag").toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    Limits.requireAtMost(tags.size(), MOST_TAGS, "tags");
    tags.forEach(tag -> Limits.requireAtMost(tag.length(), TAG_LENGTH, "characters in a tag"));
    return tags;
  }
}
