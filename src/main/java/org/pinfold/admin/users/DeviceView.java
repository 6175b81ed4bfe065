package org.pinfold.admin.users;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;

/**
 * A device as administrators see it. Times are Unix seconds.
 *
 * @param mpinId only for owners, because whoever knows it can spend the device's attempts unnamed
 */
public record DeviceView(
    long id,
    String userId,
    @Nullable String mpinId,
    String hashMPinId,
    String name,
    String state,
    String curve,
    int attemptsLeft,
    long enrolledAt,
    @Nullable Long lastUsedAt) {
  static DeviceView of(Project project, Device device, boolean withMpinId) {
    return new DeviceView(
        device.id(),
        device.owner().userId().text(),
        withMpinId ? device.mpin().mpinId().hex() : null,
        device.mpin().mpinId().hashHex(),
        device.name(),
        Fields.jsonName(device.state()),
        device.mpin().curve().name(),
        device.attemptsLeft(project.settings().maxAttempts()),
        device.enrolledAt().getEpochSecond(),
        device.lastUsedAt().map(Instant::getEpochSecond).orElse(null));
  }
}
