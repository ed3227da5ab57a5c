/**
 * What the playground's three pages ask of the engine: a city's {@code day}, the {@code geometry}
 * of prices, and the paper's {@code algorithms}. Nothing here keeps state or knows the server.
 */
package offpeak.playground;
