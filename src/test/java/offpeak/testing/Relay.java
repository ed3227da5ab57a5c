package offpeak.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;

/** A TCP proxy on loopback that gives each connection to the next of its ports, and can be cut. */
public final class Relay implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final ServerSocket listener;
  private final int[] ports;
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private volatile boolean cut;

  public Relay(int... ports) throws IOException {
    this.listener = new ServerSocket(0, 0, LOOPBACK);
    this.ports = ports.clone();
    inBackground(this::accept);
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Drops all connections, and each new one, until {@link #mend}. */
  public synchronized void cut() {
    cut = true;
    open.forEach(IOUtils::closeQuietly);
  }

  public void mend() {
    cut = false;
  }

  private void accept() {
    for (int turn = 0; !listener.isClosed(); turn++) {
      try {
        join(listener.accept(), ports[turn % ports.length]);
      } catch (IOException e) {
        if (!listener.isClosed()) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  private synchronized void join(Socket client, int port) throws IOException {
    if (cut) {
      client.close();
      return;
    }
    Socket server = new Socket(LOOPBACK, port);
    inBackground(pump(client, server));
    inBackground(pump(server, client));
  }

  private Runnable pump(Socket from, Socket to) throws IOException {
    to.setTcpNoDelay(true);
    open.add(from);
    return () -> {
      try (from;
          to) {
        from.getInputStream().transferTo(to.getOutputStream());
      } catch (IOException e) {
        // Closing both ends, which has just happened, passes the fault on.
      } finally {
        open.remove(from);
      }
    };
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "relay");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }
}
