package org.pinfold.project;

import jakarta.json.Json;
import java.time.Instant;
import java.util.Map;

/** A project for tests that need no server. */
public final class UnsavedProject {
  private UnsavedProject() {}

  public static Project with(Map<String, ?> settings) {
    Project project = new Project("test", Instant.EPOCH);
    project.change(Json.createObjectBuilder(settings).add("name", "Test project").build());
    return project;
  }
}
