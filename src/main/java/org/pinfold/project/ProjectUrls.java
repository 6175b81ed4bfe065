package org.pinfold.project;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.pinfold.platform.config.ServerSettings;

/** Where a project answers. */
@ApplicationScoped
public class ProjectUrls {
  @Inject ServerSettings settings;

  /** The project's URL, which is its issuer. It has no trailing slash. */
  public String of(String projectId) {
    return settings.baseUrl() + (projectId.equals(Project.DEFAULT) ? "" : "/p/" + projectId);
  }

  public String of(Project project) {
    return of(project.id());
  }

  /** The version makes it a URL that may be cached. */
  public String logo(Project project) {
    return of(project) + "/logo?v=" + project.version();
  }
}
