package offpeak.solver.exact;

import offpeak.model.Plan;
import offpeak.model.Schedule;

/** A plan, and the least discounts under which it is what customers choose. */
public record PricedPlan(Plan plan, Schedule schedule) {}
