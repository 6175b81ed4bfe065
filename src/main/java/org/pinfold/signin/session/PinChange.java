package org.pinfold.signin.session;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;

/**
 * A device that is being renewed under a new PIN. What the old PIN opened elsewhere ends with it.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class PinChange {
  @Id private long deviceId;

  /** The browser that asked, if it has a session. */
  private @Nullable UUID browserId;

  protected PinChange() {}

  PinChange(Device device, @Nullable UUID browserId) {
    this.deviceId = device.id();
    this.browserId = browserId;
  }

  Optional<UUID> browserId() {
    return Optional.ofNullable(browserId);
  }
}
