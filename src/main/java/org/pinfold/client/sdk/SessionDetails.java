package org.pinfold.client.sdk;

/**
 * Who is waiting behind an access number, for the person to judge before they enter their PIN.
 * Browser and address are empty where an application's back end asked.
 *
 * @param needsMatchNumber whether this is a push, whose browser shows two digits to ask for
 * @param foreignOrigin the page that asked, if it is none of the project's own; else empty
 * @param otherNetwork whether that browser is on another network than this device
 */
public record SessionDetails(
    String application,
    String browser,
    String address,
    boolean needsMatchNumber,
    String foreignOrigin,
    boolean otherNetwork) {

  /** Details that give no cause for a warning. */
  public SessionDetails(
      String application, String browser, String address, boolean needsMatchNumber) {
    this(application, browser, address, needsMatchNumber, "", false);
  }
}
