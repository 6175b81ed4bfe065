package org.pinfold.client.sdk;

/**
 * Who is waiting behind an access number, for the person to judge before they enter their PIN.
 * Browser and address are empty where an application's back end asked.
 */
public record SessionDetails(String application, String browser, String address) {}
