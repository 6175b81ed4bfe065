package org.pinfold.client.sdk;

/**
 * What a right PIN gives the application.
 *
 * @param jwt tells the application's back end who this is, for a minute
 */
public record AuthenticationData(String userId, String jwt) {
  @Override
  public String toString() {
    return "AuthenticationData[" + userId + "]";
  }
}
