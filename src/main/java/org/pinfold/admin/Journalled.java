package org.pinfold.admin;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.directory.roster.ImportOptions;
import org.pinfold.directory.roster.ImportReport;
import org.pinfold.directory.roster.Upload;
import org.pinfold.directory.roster.UserImports;
import org.pinfold.platform.secret.Rotations;
import org.pinfold.project.Project;

/** Changes with their audit entries, where the transaction must be shorter than the request. */
@Stateless
public class Journalled {
  @Inject UserImports imports;
  @Inject Rotations rotations;
  @Inject Journal journal;

  public ImportReport importUsers(Project project, Upload upload, ImportOptions options) {
    ImportReport report = imports.run(project, upload, options);
    long created = report.count(ImportReport.Outcome.CREATED);
    long updated = report.count(ImportReport.Outcome.UPDATED);
    if (report.isImported() && created + updated > 0) {
      journal.note(project, "Imported users: %s new, %s changed".formatted(created, updated));
    }
    return report;
  }

  public void rotateMasterKey() {
    rotations.rotate();
    journal.noteForServer("Rotated the master key");
  }
}
