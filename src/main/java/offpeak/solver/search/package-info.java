/**
 * What the ladder methods share: the aim and its measurement on simulated days, the levers that a
 * method may set, what each lever would do at each level, the families of schedules, from free
 * levers to simple tariffs, and the searches built on that.
 */
package offpeak.solver.search;
