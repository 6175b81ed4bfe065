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
import org.pinfold.platform.Boot;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Locks;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.page.Brand;
import org.pinfold.platform.secret.Bearer;

/** Creates, finds and changes projects. */
@Stateless
public class Projects {
  /** Fired in the transaction that creates a project, for features that keep something for each. */
  public record Created(String projectId) {}

  @PersistenceContext EntityManager em;
  @Inject Snapshots snapshots;
  @Inject Clock clock;
  @Inject Event<Created> created;
  @Inject Event<Snapshots.Outdated> outdated;

  public void onStart(@Observes @Priority(1) Boot.Starting starting) {
    Locks.hold(em, "project/" + Project.DEFAULT);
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
    Locks.hold(em, "project/" + project.id());
    if (em.find(Project.class, project.id()) != null) {
      throw new Refusal(Fault.CONFLICT, "A project with this id exists; choose another.");
    }
    em.persist(project);
    em.flush();
    created.fire(new Created(project.id()));
    return project;
  }

  /** For a project that the server itself keeps: creates it, or sets these settings again. */
  public Project provide(String id, JsonObject settings) {
    Locks.hold(em, "project/" + id);
    return em.find(Project.class, id) == null ? create(id, settings) : change(id, settings);
  }

  public Project change(String id, JsonObject changes) {
    Project project = lock(id);
    project.change(changes);
    em.flush();
    outdated.fire(new Snapshots.Outdated());
    return project;
  }

  /** The project as it is now, and as it stays until the transaction ends. */
  public Project lock(String id) {
    return Optional.ofNullable(em.find(Project.class, id, LockModeType.PESSIMISTIC_WRITE))
        .orElseThrow(Projects::unknown);
  }

  /** Gives the project a new version, for a change outside its settings. */
  public Project advance(String id) {
    Project project = lock(id);
    em.createQuery("update Project p set p.version = p.version + 1 where p.id = :id")
        .setParameter("id", id)
        .executeUpdate();
    em.refresh(project);
    outdated.fire(new Snapshots.Outdated());
    return project;
  }

  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public Project get(String id) {
    return snapshots.project(id);
  }

  public List<Project> all() {
    return em.createQuery("select p from Project p order by p.id", Project.class).getResultList();
  }

  static Refusal unknown() {
    return new Refusal(Fault.NOT_FOUND, "There is no such project. Check the URL.");
  }
}
