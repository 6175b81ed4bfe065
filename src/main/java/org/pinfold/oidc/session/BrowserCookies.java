package org.pinfold.oidc.session;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Settings;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** The cookies that came with this request, and those that its answer is to set. */
@RequestScoped
public class BrowserCookies {
  private static final String FLOW = "pinfold-flow";
  private static final Duration FLOW_LIFETIME = Duration.ofDays(1);

  @Inject HttpServletRequest request;
  @Inject Settings settings;

  private final List<String> outgoing = new ArrayList<>();

  public Optional<Bearer> session(Project project) {
    return read(sessionName(project));
  }

  /** Without Max-Age, so that it ends with the browser. */
  void setSession(Project project, Bearer value) {
    set(sessionName(project), value.value(), "/", null);
  }

  public void clearSession(Project project) {
    set(sessionName(project), "", "/", Duration.ZERO);
  }

  public Optional<Bearer> flow() {
    return read(FLOW);
  }

  /** Each flow's cookie is for that flow's path alone, so tabs cannot spoil each other. */
  public void setFlow(String flowUrl, Bearer value) {
    set(FLOW, value.value(), URI.create(flowUrl).getRawPath(), FLOW_LIFETIME);
  }

  public void clearFlow(String flowUrl) {
    set(FLOW, "", URI.create(flowUrl).getRawPath(), Duration.ZERO);
  }

  public Response addTo(Response.ResponseBuilder response) {
    outgoing.forEach(cookie -> response.header(HttpHeaders.SET_COOKIE, cookie));
    return response.build();
  }

  /** With the __Host- prefix a browser lets no other subdomain plant the cookie. */
  private String sessionName(Project project) {
    return (settings.isHttps() ? "__Host-" : "") + "pinfold-session-" + project.id();
  }

  private Optional<Bearer> read(String name) {
    return Stream.ofNullable(request.getCookies())
        .flatMap(Stream::of)
        .filter(cookie -> cookie.getName().equals(name))
        .map(cookie -> new Bearer(cookie.getValue()))
        .findFirst();
  }

  private void set(String name, String value, String path, @Nullable Duration maxAge) {
    outgoing.add(
        name
            + "="
            + value
            + "; Path="
            + path
            + (maxAge == null ? "" : "; Max-Age=" + maxAge.toSeconds())
            + "; HttpOnly; SameSite=Lax"
            + (settings.isHttps() ? "; Secure" : ""));
  }
}
