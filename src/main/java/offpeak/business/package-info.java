/**
 * Whether a schedule is worth its money: the upgrades that it defers, how that moves with the
 * assumptions, and the business case that says so. {@link offpeak.business.Trials} does all the
 * simulating; the rest is arithmetic and words, so other amounts need no new days.
 */
package offpeak.business;
