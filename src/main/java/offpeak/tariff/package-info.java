/**
 * A schedule as customers are told it: its groups of cells and their windows ({@link
 * offpeak.tariff.Tariff}), each group's offer in words, and the card that draws them.
 */
package offpeak.tariff;
