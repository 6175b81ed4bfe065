package org.pinfold.project;

/** Whoever calls the routes for an application's back end: a client, or an API token. */
public interface Application {
  String name();

  /** Whether its word is enough to let someone into an account. */
  boolean canVerifyUsers();

  /** What a credential that is made on its word records. */
  IssuedBy asIssuer();
}
