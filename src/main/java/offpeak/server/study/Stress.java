package offpeak.server.study;

import java.util.List;
import java.util.Map;
import offpeak.model.Behaviour;
import offpeak.model.DateChoice;
import offpeak.model.Parameter;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a stress test changes. Every part is optional.
 *
 * @param scenario where to replay the schedule; without it and a revision, where it was solved
 * @param revision without it, the scenario's latest
 * @param dates without it, the run's own; on another revision, all on the run's weekdays
 * @param behaviour what is left out is as the scenario assumes
 * @param days without it, as many as the run had
 * @param seed without it, the run's, so that both meet the same chance
 */
@Schema(name = "StressTest")
public record Stress(
    @Nullable Long scenario,
    @Nullable Integer revision,
    @Schema(implementation = String.class) @Nullable DateChoice dates,
    @Schema(implementation = Behaviour.class) Map<Parameter, Double> behaviour,
    @Nullable Integer days,
    @Nullable Long seed,
    @Nullable String name) {

  static Stress ofJson(Fields body) {
    body.only(List.of("scenario", "revision", "dates", "behaviour", "days", "seed", "name"));
    Fields behaviour = body.gives("behaviour") ? body.object("behaviour") : Fields.NONE;
    return of(body, behaviour.only(Parameter.keys(Parameter.BEHAVIOUR)));
  }

  static Stress of(Fields fields, Fields behaviour) {
    return new Stress(
        fields.wholeOrNull("scenario"),
        fields.integerOrNull("revision"),
        fields.isBlank("dates") ? null : fields.read("dates", DateChoice::parse),
        behaviour.parameters(Parameter.BEHAVIOUR),
        fields.integerOrNull("days"),
        fields.wholeOrNull("seed"),
        fields.text("name"));
  }
}
