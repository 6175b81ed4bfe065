package org.pinfold.platform.http.request;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request as JAX-RS gets it, which would otherwise parse every cookie. See {@link Cookies}. */
public final class CookielessRequest extends HttpServletRequestWrapper {
  public CookielessRequest(HttpServletRequest request) {
    super(request);
  }

  @Override
  public Cookie @Nullable [] getCookies() {
    return null;
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    List<String> names = Collections.list(super.getHeaderNames());
    names.removeIf(HttpHeaders.COOKIE::equalsIgnoreCase);
    return Collections.enumeration(names);
  }
}
