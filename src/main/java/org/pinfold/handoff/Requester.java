package org.pinfold.handoff;

import java.time.Instant;

/**
 * Who began a round and when, for the person to judge before they approve. An application's back
 * end has no browser or address that would tell them anything, so both are then empty.
 */
public record Requester(String browser, String address, Instant time) {}
