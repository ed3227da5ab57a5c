package offpeak.server.run;

import offpeak.model.BadInputException;
import offpeak.model.Limits;

/** What people call a run and say of it. Both may be empty. */
public record RunLabels(String name, String note) {
  public static final int NAME_LENGTH = 200;
  public static final int NOTE_LENGTH = 10_000;
  public static final RunLabels NONE = new RunLabels("", "");

  public RunLabels {
    name = name.strip();
    note = note.replace("\r\n", "\n").strip();
    Limits.requireAtMost(name.length(), NAME_LENGTH, "characters in the name");
    Limits.requireAtMost(note.length(), NOTE_LENGTH, "characters in the note");
    if ((name + note.replaceAll("[\n\t]", "")).matches("(?s).*[\\p{Cc}\\p{Cs}].*")) {
      throw new BadInputException("the name or the note holds a control character");
    }
  }

  public static RunLabels named(String name) {
    return new RunLabels(name, "");
  }
}
