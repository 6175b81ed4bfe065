package org.pinfold.oidc;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pinfold.directory.Device;
import org.pinfold.directory.User;
import org.pinfold.project.Client;
import org.pinfold.project.Project;

/** What a client learns about a user. */
public final class UserClaims {
  private UserClaims() {}

  public static String subject(Client client, User user) {
    return client.settings().subjectIsUserId() ? user.userId().text() : Long.toString(user.id());
  }

  /** The claims of these permissions, and those asked for by name, as far as the user has them. */
  public static Map<String, Object> of(
      Project project,
      Client client,
      Device device,
      Set<Permission> permissions,
      List<String> byName) {
    Set<String> released = new HashSet<>(byName);
    released.addAll(Permission.OPENID.claims());
    permissions.forEach(permission -> released.addAll(permission.claims()));
    Map<String, Object> claims = all(project, client, device);
    claims.keySet().retainAll(released);
    return claims;
  }

  /** Every claim that the device's owner has, whether the client may learn it or not. */
  public static Map<String, Object> all(Project project, Client client, Device device) {
    User user = device.owner();
    Map<String, Object> claims = new LinkedHashMap<>();
    claims.put("sub", subject(client, user));
    claims.put("id", user.id());
    if (user.hasAddress(project)) {
      claims.put("email", user.userId().text());
      // Nobody has a device without verification of the ID, by mail or by the application.
      claims.put("email_verified", true);
    }
    user.firstName()
        .ifPresent(
            name ->
                Stream.of("firstName", "given_name", "name")
                    .forEach(claim -> claims.put(claim, name)));
    claims.put("preferred_username", user.userId().text());
    claims.put("groups", user.groups());
    claims.put("hash_mpin_id", device.mpinId().hashHex());
    return claims;
  }
}
