/** Two to eight runs side by side, each measured against one of them: the baseline. */
package offpeak.server.compare;
