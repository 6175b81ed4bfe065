package org.pinfold.signin.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.http.request.Cookies;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;
import org.pinfold.signin.flow.BrowserState;

/**
 * Keeps a {@link BrowserState} in cookies: one for each project's session, and one for each flow,
 * so that tabs cannot spoil each other. A flow's value is {@code opened.applicationId.secret}.
 */
@ApplicationScoped
public class SignInCookies {
  private static final String FLOW = "pinfold-flow-";
  private static final Pattern FLOW_COOKIE =
      Pattern.compile(
          FLOW + "(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})=\\d+\\.(.+)\\.(\\w+)");
  private static final Duration FLOW_LIFETIME = Duration.ofDays(1);

  /** All of them go with every request, and proxies limit a header to some 8 KB. */
  private static final int MAX_FLOWS = 20;

  @Inject Cookies cookies;
  @Inject Clock clock;

  public BrowserState read(Project project) {
    List<BrowserState.FlowSecret> flows =
        cookies.startingWith(FLOW).stream()
            .map(cookie -> FLOW_COOKIE.matcher(cookie.name() + "=" + cookie.value().value()))
            .filter(Matcher::matches)
            .map(
                parts ->
                    new BrowserState.FlowSecret(
                        UUID.fromString(parts.group(1)),
                        parts.group(2),
                        new Bearer(parts.group(3))))
            .toList();
    return new BrowserState(sessionSecret(project), flows);
  }

  public void write(Project project, BrowserState browser) {
    // Without a lifetime, the session's cookie ends with the browser.
    browser.newSessionSecret().ifPresent(secret -> cookies.set(sessionName(project), secret, null));
    browser.finishedFlows().forEach(flowId -> cookies.clear(FLOW + flowId));
    Set<String> written = new HashSet<>();
    for (BrowserState.FlowSecret flow : browser.newFlowSecrets()) {
      written.add(FLOW + flow.flowId());
      cookies.set(
          FLOW + flow.flowId(),
          new Bearer(clock.millis() + "." + flow.applicationId() + "." + flow.secret().value()),
          FLOW_LIFETIME);
    }
    dropOldestFlows(written);
  }

  public @Nullable Bearer sessionSecret(Project project) {
    return cookies.get(sessionName(project)).orElse(null);
  }

  public void clearSession(Project project) {
    cookies.clear(sessionName(project));
  }

  /** At every step, since the POST that opens a flow from another site cannot see the cookies. */
  private void dropOldestFlows(Set<String> written) {
    cookies.startingWith(FLOW).stream()
        .filter(cookie -> !written.contains(cookie.name()))
        .sorted(Comparator.comparing((Cookies.Cookie cookie) -> cookie.value().value()).reversed())
        .skip(MAX_FLOWS - written.size())
        .forEach(cookie -> cookies.clear(cookie.name()));
  }

  private static String sessionName(Project project) {
    return "pinfold-session-" + project.id();
  }
}
