package org.pinfold.project;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.page.CurrentBrand;

/** The project that the current request is for. */
@RequestScoped
public class CurrentProject {
  @Inject ConfigurationCache cache;
  @Inject ProjectUrls urls;
  @Inject CurrentBrand branding;

  private String id = Project.DEFAULT;
  private @Nullable Project project;

  public void select(String id) {
    this.id = id;
  }

  /** The project, in whose brand any page of this request then appears. */
  public Project get() {
    if (project == null) {
      project = cache.project(id);
      branding.use(project.settings().brand(), urls.logo(project));
    }
    return project;
  }
}
