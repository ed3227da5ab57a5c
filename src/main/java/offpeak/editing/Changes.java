package offpeak.editing;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Wording;

/** Collects the properties in which two things differ. */
final class Changes {
  private final List<String> parts = new ArrayList<>();

  /** Notes {@code label before → after}, unless the two read the same. */
  Changes of(String label, String before, String after) {
    return of(label, before, after, "");
  }

  Changes of(String label, String before, String after, String unit) {
    return when(!before.equals(after), (label + " " + before + " → " + after + " " + unit).strip());
  }

  Changes of(String label, double before, double after) {
    return of(label, Wording.plain(before), Wording.plain(after));
  }

  Changes when(boolean differs, String part) {
    if (differs) {
      parts.add(part);
    }
    return this;
  }

  /** One line about a thing, or none if nothing differs. */
  List<String> about(String subject) {
    return parts.isEmpty()
        ? List.of()
        : List.of(Wording.capitalised(subject) + ": " + String.join(", ", parts));
  }

  /** A line for each property. */
  List<String> lines() {
    return List.copyOf(parts);
  }
}
