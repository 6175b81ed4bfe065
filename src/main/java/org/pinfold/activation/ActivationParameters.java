package org.pinfold.activation;

/** The URL parameters by which a browser brings an activation token to a sign-in page. */
public final class ActivationParameters {
  public static final String TOKEN = "acttoken";
  public static final String USER_ID = "prerollid";

  private ActivationParameters() {}
}
