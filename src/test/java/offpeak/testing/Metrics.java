package offpeak.testing;

/** One reading of a process's Prometheus metrics. */
public record Metrics(String text) {

  public static Metrics of(Api api) {
    return new Metrics(
        api.given()
            .accept("text/plain")
            .get("/q/metrics")
            .then()
            .statusCode(200)
            .extract()
            .asString());
  }

  /** The total of the series whose name and labels begin in this way. */
  public double sum(String prefix) {
    return text.lines()
        .filter(line -> line.startsWith(prefix))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }
}
