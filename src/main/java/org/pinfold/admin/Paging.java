package org.pinfold.admin;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.Refusal;

/**
 * The page of a list that {@code ?after=} and {@code ?limit=} ask for. Items are in order of ID.
 */
public record Paging(long after, int limit) {
  private static final int USUAL = 50;
  private static final int LARGEST = 200;

  /** {@code next} is the {@code after} of the following page, if there is one. */
  public record Items(List<Object> items, @Nullable String next) {}

  static Paging of(UriInfo uri) {
    Parameters query = Criteria.of(uri).query();
    String after = query.optional("after").orElse("0");
    String limit = query.optional("limit").orElse(Integer.toString(USUAL));
    if (!after.matches("\\d{1,18}")) {
      throw Refusal.ofField("after", "must be the value of next in the page before");
    }
    if (!limit.matches("[1-9]\\d{0,2}") || Integer.parseInt(limit) > LARGEST) {
      throw Refusal.ofField("limit", "must be a whole number from 1 to " + LARGEST);
    }
    return new Paging(Long.parseLong(after), Integer.parseInt(limit));
  }

  /** One more than a page, which shows whether another follows. */
  int toFetch() {
    return limit + 1;
  }

  <T> Items cut(List<T> fetched, ToLongFunction<T> id, Function<T, Object> view) {
    return new Items(
        fetched.stream().limit(limit).map(view).toList(),
        fetched.size() > limit ? Long.toString(id.applyAsLong(fetched.get(limit - 1))) : null);
  }
}
