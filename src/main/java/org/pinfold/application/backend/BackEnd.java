package org.pinfold.application.backend;

/** A caller of the back-end routes: an application with its secret, or an API token. */
public interface BackEnd {
  String name();

  /** Whether it may vouch for a person, and so let them into an account. */
  boolean canVerifyUsers();

  /** What the credentials that it issues record as their issuer. */
  IssuedBy asIssuer();
}
