package offpeak.server.launch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;

/**
 * After memory has run out, calls the server as a client would. Its threads may all be alive while
 * it takes no new connection, or has lost those to the database.
 */
final class SelfCall {
  private static final int PATIENCE_SECONDS = 20;

  /** An unknown token takes a worker thread and a database connection to refuse. */
  private static final byte[] REQUEST =
      "GET /api/me HTTP/1.0\r\nHost: localhost\r\nAuthorization: Bearer watchdog\r\n\r\n"
          .getBytes(US_ASCII);

  private static final String REFUSED = "HTTP/1.0 401";

  private final InetSocketAddress server;

  /** Java clears every soft reference before it gives up, and else keeps one that is in use. */
  private SoftReference<Object> canary = new SoftReference<>(new Object());

  private boolean doubted;

  SelfCall(URI address) {
    server = new InetSocketAddress(address.getHost(), address.getPort());
  }

  /**
   * The seconds that a failed call counts for; 0 if it was answered, or there is no need for one.
   */
  int secondsUnserved() {
    if (canary.get() == null) {
      doubted = true;
      canary = new SoftReference<>(new Object());
    }
    int seconds = doubted ? call() : 0;
    doubted = seconds > 0;
    return seconds;
  }

  int call() {
    try (Socket socket = new Socket()) {
      socket.connect(server, 1000 * PATIENCE_SECONDS);
      socket.setSoTimeout(1000 * PATIENCE_SECONDS);
      socket.getOutputStream().write(REQUEST);
      byte[] status = socket.getInputStream().readNBytes(REFUSED.length());
      return REFUSED.equals(new String(status, US_ASCII)) ? 0 : 1;
    } catch (IOException e) {
      return e instanceof SocketTimeoutException ? PATIENCE_SECONDS : 1;
    }
  }
}
