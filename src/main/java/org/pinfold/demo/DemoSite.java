package org.pinfold.demo;

import org.pinfold.platform.config.ServerSettings;

/** The demo's two sites, each with a project of its own, one for each verification method. */
public enum DemoSite {
  CUSTOM("demo", "/demo"),
  EMAIL("demo-email", "/demo/email");

  private final String projectId;
  private final String path;

  DemoSite(String projectId, String path) {
    this.projectId = projectId;
    this.path = path;
  }

  String projectId() {
    return projectId;
  }

  String url(ServerSettings settings) {
    return settings.baseUrl() + path;
  }
}
