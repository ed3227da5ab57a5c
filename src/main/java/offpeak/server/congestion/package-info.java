/** How a scenario's network fares without discounts, before any run. */
package offpeak.server.congestion;
