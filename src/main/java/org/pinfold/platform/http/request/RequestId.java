package org.pinfold.platform.http.request;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names one request, in its answer and in every line that is logged while it is served. */
public record RequestId(String text) {
  public static final String HEADER = "X-Request-Id";

  private static final Pattern HARMLESS = Pattern.compile("[\\w.-]{8,64}");

  /** Takes over a proxy's own ID, if it is fit for a log. */
  public static RequestId of(@Nullable String fromProxy) {
    return new RequestId(
        fromProxy != null && HARMLESS.matcher(fromProxy).matches()
            ? fromProxy
            : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()));
  }

  /**
   * Every server's log names the thread, in its own lines and in Hibernate's too, with no setting
   * up. They share no other context.
   */
  public String threadName() {
    return "request " + text;
  }
}
