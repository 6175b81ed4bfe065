package org.pinfold.directory;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

/**
 * Part of a group's member count. Triggers on the users write these rows, whoever changes a user.
 */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class GroupTally {
  @Id private long id;
  private String projectId;
  private String name;
  private long members;

  protected GroupTally() {}
}
