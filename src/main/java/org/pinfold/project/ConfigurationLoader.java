package org.pinfold.project;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;

/** Reads for {@link ConfigurationCache}, so that a cache hit costs no transaction. */
@Stateless
public class ConfigurationLoader {
  @PersistenceContext EntityManager em;

  public <T extends Configurable> Optional<T> load(Class<T> type, String id) {
    Optional<T> found = Optional.ofNullable(em.find(type, id));
    found.ifPresent(em::detach);
    return found;
  }
}
