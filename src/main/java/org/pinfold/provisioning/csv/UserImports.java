package org.pinfold.provisioning.csv;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.Map;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.project.Project;
import org.pinfold.provisioning.csv.ImportReport.Outcome;

/** Adds and updates the users that a file lists: all of them, or none. */
@Stateless
public class UserImports {
  @PersistenceContext EntityManager em;
  @Inject Clock clock;

  public ImportReport run(Project project, Upload upload, ImportOptions options) {
    try {
      UserFile file = new UserFile(project, upload, options);
      if (!options.dryRun()) {
        // Two imports at once could lock the same users in opposite order.
        Locks.exclusive(em, "import/" + project.id());
      }
      StagingTable staging = StagingTable.of(em, project, file);
      Map<Outcome, Long> counts = staging.counts();
      ImportReport report =
          new ImportReport(
              options.dryRun(),
              file.describe(),
              counts,
              staging.rows(
                  counts.containsKey(Outcome.REFUSED),
                  options.fromRow(),
                  ImportReport.MAX_LISTED + 1));
      if (report.isImported()) {
        staging.apply(clock.instant());
      }
      return report;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
