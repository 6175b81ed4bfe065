package org.pinfold.client.sdk;

/**
 * Who is waiting behind an access number, for the person to judge before they enter their PIN.
 * Browser and address are empty where an application's back end asked.
 *
 * @param needsMatchNumber whether this is a push, whose browser shows two digits to ask for
 */
public record SessionDetails(
    String application, String browser, String address, boolean needsMatchNumber) {}
