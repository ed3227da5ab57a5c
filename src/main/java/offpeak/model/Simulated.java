package offpeak.model;

/** What a schedule does on simulated days: the figures, and the loads without and with it. */
public record Simulated(Report report, NodeLoads loadsWithout, NodeLoads loadsWith) {}
