package offpeak.server.publishing;

/** A schedule on some days in a number of its cells. */
record Stretch(Publication publication, Term term, int cells) {}
