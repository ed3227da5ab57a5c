package offpeak.server.runlist;

import offpeak.model.Figure;
import org.jspecify.annotations.Nullable;

/** The order of the table: by a figure's mean, or without one by age. */
record RunOrder(@Nullable Figure figure, boolean largestFirst) {
  static final RunOrder NEWEST = new RunOrder(null, true);

  /** As SQL about the run {@code r}. It is null where a run lacks the figure. */
  String value() {
    return figure == null
        ? "r.id"
        : "(coalesce(r.unseen_report_json, r.report_json)::json #>> '{%s,mean}')::float8"
            .formatted(figure.key());
  }

  String direction() {
    return largestFirst ? "desc nulls last" : "asc nulls last";
  }
}
