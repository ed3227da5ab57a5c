/**
 * Three slots' prices as a plane. Adding the same amount to all discounts changes no one's choice,
 * so the point (y1 − y3, y2 − y3) says all that matters.
 */
package offpeak.playground.geometry;
