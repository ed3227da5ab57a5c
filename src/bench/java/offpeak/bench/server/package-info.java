/** Measurements of the packaged server. Each program starts its own, on loopback. */
package offpeak.bench.server;
