package offpeak.server.launch;

import java.net.URI;

/**
 * The event that a server, but not a worker, fires once it has printed its address.
 *
 * @param address what a browser on this machine opens, without a closing slash
 */
public record ServerReady(URI address) {}
