package offpeak.server.editing;

import java.util.List;
import offpeak.server.web.Fields;

/**
 * A form as it is shown: fresh, or after a refusal with what was typed.
 *
 * @param missed the revisions that others have saved since the form was opened
 */
public record Draft(Fields fields, List<RevisionJson> missed) {
  static Draft fresh(Fields fields) {
    return new Draft(fields, List.of());
  }

  public String text(String name) {
    return fields.text(name);
  }

  /** One of several fields of a kind, such as the load of slot 7. */
  public String entry(String name, Object key) {
    return text(name + "." + key);
  }

  public boolean ticked(String name, String value) {
    return fields.texts(name).contains(value);
  }
}
