/** A made-up commuter city, for trying the product and for measuring it at any size. */
package offpeak.generator;
