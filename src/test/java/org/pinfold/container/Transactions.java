package org.pinfold.container;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.function.Function;

/** Gives a test what an EJB of the product has: a transaction, and its entity manager. */
@Stateless
public class Transactions {
  @PersistenceContext EntityManager em;

  public <T> T call(Function<EntityManager, T> work) {
    return work.apply(em);
  }
}
