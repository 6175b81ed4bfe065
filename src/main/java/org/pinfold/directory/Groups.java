package org.pinfold.directory;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.project.Project;

/** A group is a name that users carry. It exists for as long as one does. */
@Stateless
public class Groups {
  public record Group(String name, long members) {}

  @PersistenceContext EntityManager em;

  public List<Group> of(Project project) {
    return em
        .createQuery(
            """
            select t.name, sum(t.members) from GroupTally t where t.projectId = :project
            group by t.name having sum(t.members) > 0 order by t.name""",
            Object[].class)
        .setParameter("project", project.id())
        .getResultList()
        .stream()
        .map(row -> new Group((String) row[0], (Long) row[1]))
        .toList();
  }

  /** Takes the group from all its members, and says how many they were. */
  @NativeSql(
      "Finds the members among a million users by the GIN index, which needs the array operator")
  public int dissolve(Project project, String name) {
    int members =
        em.createNativeQuery(
                "update app_user set groups = array_remove(groups, cast(:name as text)) where project_id = :project and groups @> array[cast(:name as text)]")
            .setParameter("project", project.id())
            .setParameter("name", name)
            .executeUpdate();
    if (members == 0) {
      throw new Refusal(ErrorCode.NOT_FOUND, "No user of this project is in that group.");
    }
    return members;
  }
}
