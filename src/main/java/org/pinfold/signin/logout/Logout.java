package org.pinfold.signin.logout;

import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.signin.session.EndedSessions;

/**
 * Fired in the transaction that ends sessions. Each protocol tells its participants, and revokes
 * what it issued in those sessions.
 *
 * @param device if set, what was issued for any of its earlier sessions ends too
 * @param endsOfflineAccess false for an ordinary logout, which offline access survives
 * @param returningTo the application that the browser is about to be sent back to, if any
 */
public record Logout(
    EndedSessions sessions,
    @Nullable Device device,
    boolean endsOfflineAccess,
    @Nullable String returningTo) {}
