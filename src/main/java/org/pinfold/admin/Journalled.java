package org.pinfold.admin;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.directory.roster.ImportOptions;
import org.pinfold.directory.roster.ImportReport;
import org.pinfold.directory.roster.Upload;
import org.pinfold.directory.roster.UserImports;
import org.pinfold.platform.secret.Rotations;
import org.pinfold.project.Project;
import org.pinfold.project.SigningKeys;

/** Changes with their audit entries, each in one transaction. */
@Stateless
public class Journalled {
  @Inject UserImports imports;
  @Inject Rotations rotations;
  @Inject SigningKeys keys;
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

  public void withdrawKey(Project project, String kid) {
    journal.note(project, "Withdrew the signing key " + keys.withdraw(project, kid).id());
  }

  public void rotateMasterKey() {
    rotations.rotate();
    journal.noteForServer("Rotated the master key");
  }
}
