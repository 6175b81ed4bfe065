package org.pinfold.platform.persistence;

import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;

/** Typed results of queries; JPA gives those of native ones untyped. */
public final class Rows {
  private Rows() {}

  public static <T> List<T> all(Class<T> type, Query query) {
    List<?> rows = query.getResultList();
    return rows.stream().map(type::cast).toList();
  }

  public static <T> Optional<T> first(Class<T> type, Query query) {
    List<?> rows = query.getResultList();
    return first(rows).map(type::cast);
  }

  public static <T> Optional<T> first(TypedQuery<T> query) {
    return first(query.getResultList());
  }

  private static <T> Optional<T> first(List<T> rows) {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(0));
  }
}
