package offpeak.server.web;

/** An error answer, as RFC 9457 lays it out. */
public record Problem(String type, String title, int status, String detail) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static Problem of(int status, String title, String detail) {
    return new Problem("about:blank", title, status, detail);
  }

  public String sentence() {
    return Figures.sentence(detail);
  }
}
