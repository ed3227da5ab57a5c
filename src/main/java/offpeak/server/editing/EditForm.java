package offpeak.server.editing;

import io.quarkus.qute.TemplateInstance;
import java.util.function.BiFunction;
import java.util.function.Function;
import offpeak.server.web.Fields;

/**
 * A page with forms that save a revision.
 *
 * @param stored the fields as a revision has them
 */
public record EditForm(
    Function<ScenarioView, Fields> stored,
    BiFunction<ScenarioView, Draft, TemplateInstance> page) {}
