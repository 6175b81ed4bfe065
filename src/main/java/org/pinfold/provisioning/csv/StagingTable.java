package org.pinfold.provisioning.csv;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.project.Project;
import org.pinfold.provisioning.csv.ImportReport.Outcome;

/**
 * A user file in tables that last for one transaction. There PostgreSQL compares the rows with each
 * other and with the users, so that the server never holds more than one batch of them.
 */
@NativeSql("Compares and writes 250,000 rows in a few statements")
final class StagingTable {
  private static final int BATCH_SIZE = 500_000;

  private final EntityManager em;
  private final Project project;
  private final boolean hasNames;
  private final boolean hasGroups;
  private JsonArrayBuilder batch = Fields.JSON.createArrayBuilder();
  private int batchSize;

  private StagingTable(EntityManager em, Project project, UserFile file) {
    this.em = em;
    this.project = project;
    this.hasNames = file.has(Column.FIRST_NAME);
    this.hasGroups = file.has(Column.GROUPS);
  }

  static StagingTable of(EntityManager em, Project project, UserFile file) throws IOException {
    StagingTable staging = new StagingTable(em, project, file);
    em.createNativeQuery(
            """
            create temporary table staged_row (
              line integer, user_id text, first_name text, groups text[], problem text
            ) on commit drop;
            create temporary table staged_outcome (
              like staged_row, outcome text, first_line integer
            ) on commit drop
            """)
        .executeUpdate();
    file.forEach(staging::add);
    staging.flush();
    staging.classifyRows();
    return staging;
  }

  private void add(UserRow entry) {
    batch.add(
        Fields.JSON
            .createArrayBuilder()
            .add(entry.row())
            .add(entry.userId())
            .add(Objects.toString(entry.firstName(), ""))
            .add(Fields.JSON.createArrayBuilder(entry.groups()))
            .add(Objects.toString(entry.problem(), "")));
    batchSize += entry.size();
    if (batchSize > BATCH_SIZE) {
      flush();
    }
  }

  private void flush() {
    em.createNativeQuery(
            """
            insert into staged_row
            select cast(e ->> 0 as integer), e ->> 1, nullif(e ->> 2, ''),
                   array(select jsonb_array_elements_text(e -> 3)), nullif(e ->> 4, '')
            from jsonb_array_elements(cast(:batch as jsonb)) e
            """)
        .setParameter("batch", batch.build().toString())
        .executeUpdate();
    batch = Fields.JSON.createArrayBuilder();
    batchSize = 0;
  }

  private void classifyRows() {
    // The subquery reads each user by index. A join could be planned for a project that was empty
    // when it was last analysed, and then take quadratic time.
    em.createNativeQuery(
            """
            insert into staged_outcome
            select line, user_id, first_name, groups, problem,
              case
                when problem is not null then 'refused'
                when line = first_value(line) over same then coalesce(
                  (select case
                     when (:names and u.first_name is distinct from e.first_name)
                       or (:groups and u.groups <> e.groups) then 'updated'
                     else 'unchanged' end
                   from app_user u where u.project_id = :project and u.user_id = e.user_id),
                  'created')
                when first_name is not distinct from first_value(first_name) over same
                  and groups = first_value(groups) over same then 'repeated'
                else 'refused'
              end,
              first_value(line) over same
            from staged_row e
            window same as (partition by problem is null, user_id order by line)
            """)
        .setParameter("names", hasNames)
        .setParameter("groups", hasGroups)
        .setParameter("project", project.id())
        .executeUpdate();
  }

  Map<Outcome, Long> counts() {
    Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    for (Object[] count :
        Rows.all(
            Object[].class,
            em.createNativeQuery("select outcome, count(*) from staged_outcome group by 1"))) {
      counts.put(Outcome.valueOf(count[0].toString().toUpperCase(Locale.ROOT)), (Long) count[1]);
    }
    return counts;
  }

  /** Rows as a report lists them. Each shows its first groups only, which keeps a report small. */
  List<JsonObject> rows(boolean onlyRefused, int fromRow, int limit) {
    return Rows.all(
            String.class,
            em.createNativeQuery(
                    """
                    select cast(json_strip_nulls(json_build_object(
                      'row', line, 'userId', user_id, 'outcome', outcome, 'firstName', first_name,
                      'groups', case when :groups and problem is null then trim_array(groups, more) end,
                      'moreGroups', nullif(more, 0),
                      'reason', coalesce(problem, case when outcome = 'refused' then
                        format('Row %s has the same user with another name or other groups. Keep one of the two.', first_line)
                      end))) as text)
                    from (
                      select *, greatest(cardinality(groups) - 20, 0) as more from staged_outcome
                      where line >= :fromRow and (outcome = 'refused' or not :onlyRefused)
                      order by line limit :most
                    ) listed order by line
                    """)
                .setParameter("groups", hasGroups)
                .setParameter("fromRow", fromRow)
                .setParameter("onlyRefused", onlyRefused)
                .setParameter("most", limit))
        .stream()
        .map(row -> Fields.parse(row).json())
        .toList();
  }

  /** A user who has enrolled since the rows were judged is updated like any other. */
  void apply(Instant now) {
    em.createNativeQuery(
            """
            insert into app_user as u (project_id, user_id, first_name, groups, created_at)
            select :project, user_id, first_name, groups, :now from staged_outcome
            where outcome in ('created', 'updated') order by line
            on conflict (project_id, user_id) do update set
              first_name = case when :names then excluded.first_name else u.first_name end,
              groups = case when :groups then excluded.groups else u.groups end
            """)
        .setParameter("project", project.id())
        .setParameter("now", now)
        .setParameter("names", hasNames)
        .setParameter("groups", hasGroups)
        .executeUpdate();
  }
}
