/**
 * The playground's pages and API. A request is checked and its scenario loaded on a web thread; the
 * engine then answers in one of two {@code Lanes}, apart from the pages and the queue.
 */
package offpeak.server.playground;
