package org.pinfold.project;

import jakarta.annotation.Priority;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.page.Brand;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.platform.secret.Bearer;

/** Creates, finds and changes projects. */
@Stateless
public class Projects {
  /** Fired in the transaction that creates a project, for features that keep something for each. */
  public record Created(String projectId) {}

  /** Fired in the transaction that deletes a project, for rows that no foreign key reaches. */
  public record Deleted(String projectId) {}

  @PersistenceContext EntityManager em;
  @Inject ConfigurationCache cache;
  @Inject Clock clock;
  @Inject Event<Created> created;
  @Inject Event<Deleted> deleted;
  @Inject Event<ConfigurationCache.Changed> changed;

  public void onStart(@Observes @Priority(1) Boot.Starting starting) {
    Locks.exclusive(em, "project/" + Project.DEFAULT);
    if (em.find(Project.class, Project.DEFAULT) == null) {
      create(
          Project.DEFAULT,
          Fields.JSON.createObjectBuilder().add("name", Brand.PINFOLD.name()).build());
    }
  }

  /** Creates a project, under a random ID if none is given. */
  public Project create(@Nullable String id, JsonObject settings) {
    Project project =
        new Project(
            id == null ? Bearer.lettersAndDigits(12).value().toLowerCase(Locale.ROOT) : id,
            clock.instant());
    project.change(settings);
    Locks.exclusive(em, "project/" + project.id());
    if (em.find(Project.class, project.id()) != null) {
      throw new Refusal(ErrorCode.CONFLICT, "A project with this id exists; choose another.");
    }
    em.persist(project);
    em.flush();
    created.fire(new Created(project.id()));
    return project;
  }

  /** For a project that the server itself keeps: creates it, or sets these settings again. */
  public Project createOrUpdate(String id, JsonObject settings) {
    Locks.exclusive(em, "project/" + id);
    return em.find(Project.class, id) == null ? create(id, settings) : change(id, settings);
  }

  public Project change(String id, JsonObject changes) {
    Project project = lock(id);
    project.change(changes);
    em.flush();
    changed.fire(new ConfigurationCache.Changed());
    return project;
  }

  /** Deletes a locked project for good. The database deletes the rows that refer to it. */
  public void delete(Project project) {
    em.flush();
    em.clear();
    em.createQuery("delete from Project p where p.id = :id")
        .setParameter("id", project.id())
        .executeUpdate();
    em.merge(new DeletedProject(project.id()));
    deleted.fire(new Deleted(project.id()));
    changed.fire(new ConfigurationCache.Changed());
  }

  public void requireNeverDeleted(Project project) {
    if (em.find(DeletedProject.class, project.id()) != null) {
      throw new Refusal(
              ErrorCode.CONFLICT,
              "A deleted project had this id, and applications may still trust it. Choose another.")
          .with("field", "id");
    }
  }

  /** The project as it is now, and as it stays until the transaction ends. */
  public Project lock(String id) {
    return Optional.ofNullable(em.find(Project.class, id, LockModeType.PESSIMISTIC_WRITE))
        .orElseThrow(Projects::unknown);
  }

  /** Gives the project a new version, for a change outside its settings. */
  public Project incrementVersion(String id) {
    Project project = lock(id);
    em.createQuery("update Project p set p.version = p.version + 1 where p.id = :id")
        .setParameter("id", id)
        .executeUpdate();
    em.refresh(project);
    changed.fire(new ConfigurationCache.Changed());
    return project;
  }

  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public Project get(String id) {
    return cache.project(id);
  }

  public List<Project> all() {
    return em.createQuery("select p from Project p order by p.id", Project.class).getResultList();
  }

  static Refusal unknown() {
    return new Refusal(ErrorCode.NOT_FOUND, "There is no such project. Check the URL.");
  }
}
