package org.pinfold.application;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.pinfold.project.ConfigurationCache;
import org.pinfold.project.Project;

/** Finds a project's applications, of any protocol. */
@Stateless
public class Applications {
  @PersistenceContext EntityManager em;
  @Inject ConfigurationCache cache;

  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public Optional<Application> find(Project project, String id) {
    return cache
        .find(Application.class, id)
        .filter(application -> application.projectId().equals(project.id()));
  }

  public List<Application> all(Project project) {
    return em.createQuery(
            "select a from Application a where a.projectId = :project order by a.createdAt",
            Application.class)
        .setParameter("project", project.id())
        .getResultList();
  }
}
