package org.pinfold.signin.claims;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pinfold.application.Application;
import org.pinfold.application.Scope;
import org.pinfold.directory.Device;
import org.pinfold.directory.User;
import org.pinfold.project.Project;

/** What an application learns about a user. */
public final class UserClaims {
  private UserClaims() {}

  public static String subject(Application application, User user) {
    return application.subjectIsUserId() ? user.userId().text() : Long.toString(user.id());
  }

  /** The claims of these scopes, and those asked for by name, as far as the user has them. */
  public static Map<String, Object> of(
      Project project,
      Application application,
      Device device,
      Set<Scope> scopes,
      List<String> byName) {
    Set<String> released = new HashSet<>(byName);
    released.addAll(Scope.OPENID.claims());
    scopes.forEach(scope -> released.addAll(scope.claims()));
    Map<String, Object> claims = all(project, application, device);
    claims.keySet().retainAll(released);
    return claims;
  }

  /** Every claim that the device's owner has, whether the application may learn it or not. */
  public static Map<String, Object> all(Project project, Application application, Device device) {
    User user = device.owner();
    Map<String, Object> claims = new LinkedHashMap<>();
    claims.put("sub", subject(application, user));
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
    claims.put("hash_mpin_id", device.credential().fingerprint());
    return claims;
  }
}
