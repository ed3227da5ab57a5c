package offpeak.server.study;

import jakarta.ws.rs.core.MultivaluedMap;
import offpeak.server.run.Run;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** The form that starts a stress test, as it was typed. An empty field changes nothing. */
public record StressForm(
    String scenario,
    String participation,
    String preferenceNoise,
    String sensitivitySpread,
    String days,
    String seed,
    String name) {

  static StressForm blank(Run source) {
    String days = String.valueOf(StressTests.usualDays(source));
    return new StressForm("", "", "", "", days, String.valueOf(source.settings().seed()), "");
  }

  static StressForm posted(MultivaluedMap<String, String> fields) {
    return new StressForm(
        FieldText.text(fields.getFirst("scenario")),
        FieldText.text(fields.getFirst("participation")),
        FieldText.text(fields.getFirst("preference_noise")),
        FieldText.text(fields.getFirst("sensitivity_spread")),
        FieldText.text(fields.getFirst("days")),
        FieldText.text(fields.getFirst("seed")),
        FieldText.text(fields.getFirst("name")));
  }

  Stress stress() {
    return new Stress(
        scenario.isEmpty() ? null : FieldText.whole(scenario, "the scenario"),
        null,
        new Stress.OtherBehaviour(
            number(preferenceNoise, "preference noise"),
            number(sensitivitySpread, "sensitivity spread"),
            number(participation, "participation")),
        days.isEmpty() ? null : FieldText.integer(days, "simulated days"),
        seed.isEmpty() ? null : FieldText.whole(seed, "the seed"),
        name);
  }

  private static @Nullable Double number(String text, String field) {
    return text.isEmpty() ? null : FieldText.number(text, field);
  }
}
