package offpeak.server.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import offpeak.testing.TestServer;
import org.junit.jupiter.api.Test;

class SelfCallIT {
  @Test
  void aServerThatServesEndsTheDoubt() {
    assertThat(new SelfCall(URI.create(TestServer.shared().url())).call()).isZero();
  }

  @Test
  void aPortThatTakesNoConnectionCountsOnlyAfterMemoryHasRunOut() throws IOException {
    ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    closed.close();
    SelfCall call = new SelfCall(URI.create("http://127.0.0.1:" + closed.getLocalPort()));

    assertThat(call.secondsUnserved()).isZero();
    assertThat(call.call()).isPositive();
  }
}
