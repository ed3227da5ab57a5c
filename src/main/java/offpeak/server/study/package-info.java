/** Experiments made of ordinary runs: budget frontiers, sweeps and stress tests. */
package offpeak.server.study;
