package org.pinfold.oidc.session;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pinfold.platform.http.Cookies;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** The cookie of a project's single sign-on session. */
@ApplicationScoped
public class SessionCookie {
  @Inject Cookies cookies;

  Optional<Bearer> get(Project project) {
    return cookies.get(name(project));
  }

  /** It ends with the browser. */
  void set(Project project, Bearer value) {
    cookies.set(name(project), value, null);
  }

  public void clear(Project project) {
    cookies.clear(name(project));
  }

  private static String name(Project project) {
    return "pinfold-session-" + project.id();
  }
}
