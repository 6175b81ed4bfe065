package org.pinfold.admin.users;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.User;
import org.pinfold.mpin.Sha256;
import org.pinfold.project.Project;

/** A user as administrators see them. Times are Unix seconds. */
public record UserView(
    String userId,
    long id,
    String version,
    @Nullable String firstName,
    List<String> groups,
    boolean revoked,
    long createdAt,
    List<DeviceView> devices) {
  static UserView of(Project project, User user, List<Device> devices, boolean withMpinIds) {
    return new UserView(
        user.userId().text(),
        user.id(),
        versionOf(user),
        user.firstName().orElse(null),
        user.groups(),
        user.isRevoked(),
        user.createdAt().getEpochSecond(),
        devices.stream().map(device -> DeviceView.of(project, device, withMpinIds)).toList());
  }

  /**
   * A digest of the profile, so that it changes whoever writes: a user, an import or an enrolment.
   */
  static String versionOf(User user) {
    String profile =
        user.id() + "\n" + user.firstName().orElse("") + "\n" + String.join("\n", user.groups());
    return HexFormat.of().formatHex(Sha256.of(profile.getBytes(UTF_8)), 0, 8);
  }
}
