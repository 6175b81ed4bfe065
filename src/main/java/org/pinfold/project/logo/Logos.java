package org.pinfold.project.logo;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** Keeps logos. A change gives the project a new version, and so its logo a new URL. */
@Stateless
public class Logos {
  @PersistenceContext EntityManager em;
  @Inject Projects projects;

  public Optional<Logo> find(Project project) {
    return Optional.ofNullable(em.find(StoredLogo.class, project.id())).map(StoredLogo::logo);
  }

  public boolean has(Project project) {
    return em.createQuery(
                "select count(l) from StoredLogo l where l.projectId = :project", Long.class)
            .setParameter("project", project.id())
            .getSingleResult()
        > 0;
  }

  public Project set(String projectId, Logo logo) {
    Project project = projects.incrementVersion(projectId);
    em.merge(new StoredLogo(projectId, logo));
    return project;
  }

  public Project remove(String projectId) {
    Project project = projects.incrementVersion(projectId);
    em.createQuery("delete from StoredLogo l where l.projectId = :project")
        .setParameter("project", projectId)
        .executeUpdate();
    return project;
  }
}
