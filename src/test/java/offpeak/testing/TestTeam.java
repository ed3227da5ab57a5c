package offpeak.testing;

import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** A new team on the shared server, whose members join by invitation as real people do. */
public record TestTeam(long id, String name) {
  public static final String PASSWORD = "a few plain words";

  /** A member, signed in. */
  public record Member(long id, String email, Visitor browser) {
    /** The API with a new personal token. */
    public Api api() {
      return Api.admin()
          .withToken(
              browser
                  .json(Map.of("name", "Tests"))
                  .post("/api/me/tokens")
                  .then()
                  .statusCode(201)
                  .extract()
                  .path("token"));
    }
  }

  public static TestTeam create() {
    String name = "Pricing " + unique();
    return new TestTeam(
        Api.admin()
            .json(Map.of("name", name))
            .post("/api/teams")
            .then()
            .statusCode(201)
            .extract()
            .jsonPath()
            .getLong("id"),
        name);
  }

  public static String newEmail(String role) {
    return role + "-" + unique() + "@example.org";
  }

  private static String unique() {
    return UUID.randomUUID().toString().substring(0, 8);
  }

  /** The team's place in the API. */
  public String path() {
    return "/api/teams/" + id;
  }

  /** The path of a new invitation. */
  public String invite(String email, String role) {
    String url =
        Api.admin()
            .json(Map.of("email", email, "role", role))
            .post(path() + "/invitations")
            .then()
            .statusCode(201)
            .extract()
            .path("url");
    return URI.create(url).getPath();
  }

  /** A new member, who is named after the role, such as Analyst. */
  public Member join(String role) {
    String email = newEmail(role);
    String name = role.substring(0, 1).toUpperCase(Locale.ROOT) + role.substring(1);
    Visitor browser = new Visitor(Api.admin().url());
    browser.submit(invite(email, role), "name", name, "password", PASSWORD).then().statusCode(303);
    return new Member(browser.given().get("/api/me").jsonPath().getLong("id"), email, browser);
  }
}
