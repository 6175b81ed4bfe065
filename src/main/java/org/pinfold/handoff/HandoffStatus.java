package org.pinfold.handoff;

/** How far the current round of a handoff has come. The names are stored. */
public enum HandoffStatus {
  NEW("new"),
  /** A phone has read the QR code, the access number or the push. */
  SCANNED("wid"),
  /** The phone has said who is about to enter a PIN, which proves nothing yet. */
  IDENTIFIED("user"),
  AUTHENTICATED("authenticate"),
  SIGNED("signed"),
  DECLINED("abort"),
  EXPIRED("expired");

  private final String wireName;

  HandoffStatus(String status) {
    this.wireName = status;
  }

  /** As both dialects spell it. */
  public String wireName() {
    return wireName;
  }

  boolean isWaiting() {
    return this == NEW || this == SCANNED || this == IDENTIFIED;
  }
}
