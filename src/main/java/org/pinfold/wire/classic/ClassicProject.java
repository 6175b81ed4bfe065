package org.pinfold.wire.classic;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;

/** The request's project, provided that it speaks this dialect. */
@RequestScoped
public class ClassicProject {
  @Inject CurrentProject current;

  public Project get() {
    Project project = current.get();
    project.settings().requireClassic();
    return project;
  }
}
