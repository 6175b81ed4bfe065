package org.pinfold.platform.persistence;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A native query whose conditions depend on what was asked. Values travel only as parameters. */
public record DynamicQuery(String sql, Map<String, Object> values) {
  public DynamicQuery(String sql) {
    this(sql, Map.of());
  }

  public DynamicQuery with(String name, Object value) {
    Map<String, Object> more = new HashMap<>(values);
    more.put(name, value);
    return new DynamicQuery(sql, more);
  }

  public DynamicQuery and(String condition) {
    return new DynamicQuery(sql + " and " + condition, values);
  }

  /** Adds the condition, unless its value is null. */
  public DynamicQuery and(String condition, String name, @Nullable Object value) {
    return value == null ? this : and(condition).with(name, value);
  }

  /** Puts this query in the place of {@code %s} in a larger one. */
  public DynamicQuery nestedIn(String outer) {
    return new DynamicQuery(outer.replace("%s", sql), values);
  }

  @NativeSql("Its callers say why")
  public <T> List<T> list(EntityManager em, Class<T> type) {
    // The best plan depends on the values, so a prepared statement must not settle on one.
    em.createNativeQuery("select set_config('plan_cache_mode', 'force_custom_plan', true)")
        .getSingleResult();
    Query query = em.createNativeQuery(sql, type);
    values.forEach(query::setParameter);
    return Rows.all(type, query);
  }
}
