package org.pinfold.handoff.push;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import org.pinfold.platform.secret.Vault;

/** Where pushes for one device go. Sealed, since an address is all it takes to reach a phone. */
@Entity
public class PushAddress {
  /** The names are stored. */
  enum Channel {
    /** The address is a browser's {@link Subscription}. */
    WEB_PUSH,
    /** The address is a native app's push token. */
    WEBHOOK
  }

  @Id private long deviceId;

  @Enumerated(EnumType.STRING)
  private Channel channel;

  private byte[] sealed;

  protected PushAddress() {}

  PushAddress(long deviceId, Channel channel, String address, Vault vault) {
    this.deviceId = deviceId;
    this.channel = channel;
    this.sealed = vault.sealText(address, "push_address/" + deviceId);
  }

  long deviceId() {
    return deviceId;
  }

  Channel channel() {
    return channel;
  }

  String address(Vault vault) {
    return vault.openText(sealed, "push_address/" + deviceId);
  }
}
