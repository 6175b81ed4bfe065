package org.pinfold.admin;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.Server;

/** A caller of the admin API, each of whose answers is held against the OpenAPI document. */
public record Api(Server server, String bearer, String prefix) {

  /** With the admin token. */
  public static Api of(Server server) {
    return new Api(server, server.adminToken(), "");
  }

  public static Api of(TestProject project) {
    return new Api(project.server, project.server.adminToken(), "/projects/" + project.id);
  }

  public static String user(String userId) {
    return "/users/" + Http.encode(userId);
  }

  public Api as(String otherBearer) {
    return new Api(server, otherBearer, prefix);
  }

  /** With a new token of this project. */
  public Api inRole(String role) {
    return as(
        send("POST", "/tokens", Map.of("name", role, "role", role)).expect(201).text("token"));
  }

  /** As a new administrator, who enrols by invitation and signs in as the console does. */
  public Api asAdministrator(String name) {
    TestProject console = TestProject.withoutClient(server, "console");
    TestDevice device = TestDevice.enrol(console, name, invitationToken(name));
    TestClient client = new TestClient(console, "console", null, server.baseUrl() + "/admin");
    // RFC 7636 appendix B
    String url =
        client.authorizationUrl(
            "code_challenge",
            "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM",
            "code_challenge_method",
            "S256");
    TestBrowser browser = new TestBrowser();
    Reply page = browser.get(url);
    String ott =
        device
            .pass1(TestProject.PIN, "oidc")
            .withWid(page.attribute("data-access-id"))
            .pass2()
            .text("authOTT");
    String answerUrl = TestBrowser.pageData(page).getString("flowUrl") + "/authenticate";
    browser.postJson(answerUrl, Map.of("authOTT", ott)).ok();
    String arrival = browser.get(page.attribute("data-continue-url")).uri().getRawQuery();
    return as(
        client
            .exchange(
                Http.decode(arrival).get("code"),
                "code_verifier",
                "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk")
            .ok()
            .text("access_token"));
  }

  public String invitationToken(String name) {
    return of(server)
        .send("POST", "/administrators", Map.of("userId", name))
        .expect(201)
        .text("url")
        .replaceFirst(".*token=", "");
  }

  public Reply get(String path) {
    return send("GET", path, null);
  }

  public Reply delete(String path) {
    return send("DELETE", path, null);
  }

  public Reply send(String method, String path, Map<String, ?> body, String... headers) {
    String[] all =
        Stream.concat(
                bearer == null ? Stream.of() : Stream.of("Authorization", "Bearer " + bearer),
                Stream.of(headers))
            .toArray(String[]::new);
    return checked(method, path, Http.sendJson(method, url(path), body, all));
  }

  public Reply upload(String method, String path, byte[] file) {
    return checked(
        method, path, Http.sendBytes(method, url(path), file, "Authorization", "Bearer " + bearer));
  }

  public List<JsonObject> items(String path) {
    return get(path).ok().json().getJsonArray("items").getValuesAs(JsonObject.class);
  }

  /** One field of each item of a list, over all its pages. */
  public List<String> column(String path, String field) {
    List<String> values = new ArrayList<>();
    String next = null;
    do {
      JsonObject page =
          get(next == null ? path : path + (path.contains("?") ? "&" : "?") + "after=" + next)
              .ok()
              .json();
      page.getJsonArray("items")
          .getValuesAs(JsonObject.class)
          .forEach(item -> values.add(item.getString(field, String.valueOf(item.get(field)))));
      next = page.getString("next", null);
    } while (next != null);
    return values;
  }

  private String url(String path) {
    return server.baseUrl() + "/admin/api" + prefix + path;
  }

  private Reply checked(String method, String path, Reply reply) {
    OpenApi.check(method, prefix + path, reply);
    return reply;
  }
}
