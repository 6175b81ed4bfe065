package org.pinfold.admin;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.User;
import org.pinfold.platform.Fields;
import org.pinfold.project.Project;

/** A user as administrators see them. Times are Unix seconds. */
public record UserView(
    String userId,
    long id,
    @Nullable String firstName,
    List<String> groups,
    boolean revoked,
    long createdAt,
    List<DeviceView> devices) {

  public record DeviceView(
      long id,
      String mpinId,
      String hashMPinId,
      String name,
      String state,
      String curve,
      int attemptsLeft,
      long enrolledAt,
      @Nullable Long lastUsedAt) {
    static DeviceView of(Project project, Device device) {
      return new DeviceView(
          device.id(),
          device.mpinId().hex(),
          device.mpinId().hashHex(),
          device.name(),
          Fields.spelling(device.state()),
          device.curve().name(),
          device.attemptsLeft(project.settings().maxAttempts()),
          device.enrolledAt().getEpochSecond(),
          device.lastUsedAt().map(Instant::getEpochSecond).orElse(null));
    }
  }

  static UserView of(Project project, User user, List<Device> devices) {
    return new UserView(
        user.userId().text(),
        user.id(),
        user.firstName().orElse(null),
        user.groups(),
        user.isRevoked(),
        user.createdAt().getEpochSecond(),
        devices.stream().map(device -> DeviceView.of(project, device)).toList());
  }
}
