package org.pinfold.platform.http.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request whose query is made a valid URI's: browsers send bars, braces and the like as they are.
 */
public final class EscapedQueryRequest extends HttpServletRequestWrapper {
  private static final Pattern LEFT_AS_IS = Pattern.compile("[|{}^`\\\\\"<>\\[\\]]");

  private final String query;

  private EscapedQueryRequest(HttpServletRequest request, String query) {
    super(request);
    this.query = query;
  }

  public static HttpServletRequest of(HttpServletRequest request) {
    Matcher unescaped =
        LEFT_AS_IS.matcher(Objects.requireNonNullElse(request.getQueryString(), ""));
    return unescaped.find()
        ? new EscapedQueryRequest(
            request, unescaped.replaceAll(found -> URLEncoder.encode(found.group(), UTF_8)))
        : request;
  }

  @Override
  public String getQueryString() {
    return query;
  }
}
