package offpeak.server.editing;

import java.util.List;

/** What differs between two revisions of a scenario, a sentence each. */
public record RevisionChanges(int from, int to, List<String> changes) {}
