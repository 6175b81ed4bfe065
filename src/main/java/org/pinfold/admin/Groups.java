package org.pinfold.admin;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Rows;
import org.pinfold.project.Project;

/** A group is a name that users carry. It exists for as long as one does. */
@Stateless
public class Groups {
  public record Group(String name, long members) {}

  @PersistenceContext EntityManager em;

  /** Triggers on the users keep the tallies, whoever writes. */
  public List<Group> of(Project project) {
    return Rows.all(
            Object[].class,
            em.createNativeQuery(
                    """
                    select name, cast(sum(members) as bigint) from group_tally where project_id = :project
                    group by name having sum(members) > 0 order by name""")
                .setParameter("project", project.id()))
        .stream()
        .map(row -> new Group((String) row[0], (Long) row[1]))
        .toList();
  }

  /** Takes the group from all its members, and says how many they were. */
  public int dissolve(Project project, String name) {
    int members =
        em.createNativeQuery(
                "update app_user set groups = array_remove(groups, cast(:name as text)) where project_id = :project and groups @> array[cast(:name as text)]")
            .setParameter("project", project.id())
            .setParameter("name", name)
            .executeUpdate();
    if (members == 0) {
      throw new Refusal(Fault.NOT_FOUND, "No user of this project is in that group.");
    }
    return members;
  }
}
