package org.pinfold.project;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The ID of a project that was deleted. It is an issuer that applications may still trust. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class DeletedProject {
  @Id private String id;

  protected DeletedProject() {}

  DeletedProject(String id) {
    this.id = id;
  }
}
