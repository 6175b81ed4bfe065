package org.pinfold.project;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.pinfold.platform.Rows;

/** Keeps logos. A change gives the project a new version, and so its logo a new URL. */
@Stateless
public class Logos {
  @PersistenceContext EntityManager em;
  @Inject Projects projects;

  public Optional<Logo> find(Project project) {
    return Rows.first(
            byte[].class,
            em.createNativeQuery("select content from logo where project_id = :project")
                .setParameter("project", project.id()))
        .map(Logo::new);
  }

  public boolean has(Project project) {
    return !em.createNativeQuery("select 1 from logo where project_id = :project")
        .setParameter("project", project.id())
        .getResultList()
        .isEmpty();
  }

  public Project set(String projectId, Logo logo) {
    Project project = projects.advance(projectId);
    em.createNativeQuery(
            "insert into logo values (:project, :content) on conflict (project_id) do update set content = excluded.content")
        .setParameter("project", projectId)
        .setParameter("content", logo.content())
        .executeUpdate();
    return project;
  }

  public Project remove(String projectId) {
    Project project = projects.advance(projectId);
    em.createNativeQuery("delete from logo where project_id = :project")
        .setParameter("project", projectId)
        .executeUpdate();
    return project;
  }
}
