package offpeak.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalPathTest {
  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(
      strings = {
        "https://example.org/",
        "//example.org",
        "/\\example.org",
        "/\t/example.org",
        "/runs\r\nSet-Cookie: a=b",
        "javascript:void(0)",
        "runs/7"
      })
  void whatCouldLeaveTheSiteBecomesTheFrontPage(String path) {
    assertThat(LocalPath.of(path)).isEqualTo("/");
  }

  @Test
  void aViewIsKeptWhole() {
    assertThat(LocalPath.ofUrl("https://example.org:8443/compare?runs=1,2&cell=a%20b"))
        .isEqualTo("/compare?runs=1,2&cell=a%20b");
    assertThat(LocalPath.ofUrl("https://example.org//example.org")).isEqualTo("/");
  }
}
