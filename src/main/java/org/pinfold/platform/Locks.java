package org.pinfold.platform;

import jakarta.persistence.EntityManager;

/** Locks on a name, for what has no row to lock yet. */
public final class Locks {
  private Locks() {}

  /**
   * Waits until no other transaction on any node holds that name, and holds it until this one ends.
   */
  public static void hold(EntityManager em, String name) {
    em.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(:name, 0))")
        .setParameter("name", name)
        .getSingleResult();
  }
}
