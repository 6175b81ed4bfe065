package org.pinfold.platform.persistence;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import org.hibernate.LockMode;
import org.hibernate.query.SelectionQuery;

/** The locks that JPA cannot express. Each lasts until the transaction ends. */
@NativeSql("Advisory locks guard the races over what has no row yet")
public final class Locks {
  private Locks() {}

  /** Waits until no other transaction on any node holds that name: for what has no row yet. */
  public static void exclusive(EntityManager em, String name) {
    em.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(:name, 0))")
        .setParameter("name", name)
        .getSingleResult();
  }

  /** The same, except that it waits only for {@link #exclusive} and not for others who share. */
  public static void shared(EntityManager em, String name) {
    em.createNativeQuery("select 1 from pg_advisory_xact_lock_shared(hashtextextended(:name, 0))")
        .setParameter("name", name)
        .getSingleResult();
  }

  /**
   * Makes a query lock the rows of this alias alone, where JPA would lock all that it joins. The
   * other rows are read as they were before any wait, so an inner join finds nothing if its foreign
   * key changed meanwhile.
   */
  public static <T> TypedQuery<T> forUpdateOf(TypedQuery<T> query, String alias) {
    query.unwrap(SelectionQuery.class).setLockMode(alias, LockMode.PESSIMISTIC_WRITE);
    return query;
  }
}
