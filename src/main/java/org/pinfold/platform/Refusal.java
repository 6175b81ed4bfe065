package org.pinfold.platform;

import static java.util.Objects.requireNonNull;

import jakarta.ejb.ApplicationException;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A request that is not carried out, with what is wrong and what to do. The caller sees the
 * message, so it holds no secret. The transaction is rolled back: an outcome that must be stored
 * before it is told, such as a wrong PIN, is a return value instead.
 */
@ApplicationException(rollback = true)
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ErrorCode code;
  private final TreeMap<String, String> context = new TreeMap<>();
  private @Nullable Duration retryAfter;

  public Refusal(ErrorCode code, String info) {
    super(info, null, false, false);
    this.code = code;
  }

  /** Says that one field of a request is wrong; {@code predicate} completes the sentence. */
  public static Refusal ofField(String field, String predicate) {
    return new Refusal(ErrorCode.INVALID_REQUEST, field + " " + predicate + ".")
        .with("field", field);
  }

  public Refusal with(String key, Object value) {
    context.put(key, value.toString());
    return this;
  }

  public Refusal retryAfter(Duration wait) {
    retryAfter = wait;
    return this;
  }

  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }

  public ErrorCode code() {
    return code;
  }

  public String info() {
    return requireNonNull(getMessage());
  }

  public Map<String, String> context() {
    return Collections.unmodifiableMap(context);
  }
}
