package offpeak.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a browser does over HTTP: it keeps cookies, and sends forms with their CSRF token. */
public final class Visitor {
  private static final Pattern CSRF = Pattern.compile("name=\"csrf-token\" content=\"(\\w+)\"");

  private final String url;
  private final Map<String, String> cookies = new HashMap<>();
  private String csrfToken;

  public Visitor(String url) {
    this.url = url;
  }

  /** Someone who has copied this browser's cookies, perhaps for another server. */
  public Visitor copy(String otherUrl) {
    Visitor copy = new Visitor(otherUrl);
    copy.cookies.putAll(cookies);
    return copy;
  }

  /** A request with the cookies and nothing else. It follows no redirect. */
  public RequestSpecification given() {
    return RestAssured.given()
        .baseUri(url)
        .urlEncodingEnabled(false)
        .redirects()
        .follow(false)
        .cookies(cookies)
        .filter((request, expected, chain) -> keepCookies(chain.next(request, expected)));
  }

  /** A request as a page's script makes it. */
  public RequestSpecification script() {
    String token = csrfToken();
    return given().header("X-CSRF-Token", token);
  }

  public RequestSpecification json(Object body) {
    RequestSpecification request = script().contentType(ContentType.JSON);
    return body instanceof String text ? request.body(text) : request.body(body);
  }

  public Response open(String address) {
    return given().accept("text/html").get(address);
  }

  /** Sends a form, whose fields alternate between name and value. */
  public Response submit(String address, String... fields) {
    StringBuilder body = new StringBuilder("csrf_token=" + csrfToken());
    for (int i = 0; i < fields.length; i += 2) {
      body.append("&" + fields[i] + "=" + URLEncoder.encode(fields[i + 1], StandardCharsets.UTF_8));
    }
    return given()
        .accept("text/html")
        .contentType(ContentType.URLENC.withCharset(StandardCharsets.UTF_8))
        .body(body.toString())
        .post(address);
  }

  public Response signIn(String email, String password) {
    return submit("/sign-in", "email", email, "password", password);
  }

  public boolean isSignedIn() {
    return given().get("/api/me").statusCode() == 200;
  }

  public String csrfToken() {
    if (csrfToken == null) {
      Matcher meta = CSRF.matcher(open("/sign-in").asString());
      assertThat(meta.find()).as("a CSRF token in the sign-in page").isTrue();
      csrfToken = meta.group(1);
    }
    return csrfToken;
  }

  private Response keepCookies(Response response) {
    if (!response.cookies().isEmpty()) {
      cookies.putAll(response.cookies());
      cookies.values().removeIf(value -> value == null || value.isEmpty());
      csrfToken = null;
    }
    return response;
  }
}
