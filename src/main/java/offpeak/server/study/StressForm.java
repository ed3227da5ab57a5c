package offpeak.server.study;

import offpeak.server.run.Run;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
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

  static StressForm posted(Fields fields) {
    return new StressForm(
        fields.text("scenario").strip(),
        fields.text("participation").strip(),
        fields.text("preference_noise").strip(),
        fields.text("sensitivity_spread").strip(),
        fields.text("days").strip(),
        fields.text("seed").strip(),
        fields.text("name").strip());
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
