/** The paper's algorithms as steps to read: small examples, and a trace with names for numbers. */
package offpeak.playground.algorithms;
