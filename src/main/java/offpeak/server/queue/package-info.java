/** The queue that all servers and workers share, and this process's part in working it off. */
package offpeak.server.queue;
