package org.pinfold.handoff.push;

import jakarta.json.JsonObject;
import org.pinfold.platform.input.Fields;

/** One notification for one device, as it waits in the outbox. */
record Push(String projectId, long deviceId, String address, JsonObject payload) {
  static Push read(Fields message) {
    return new Push(
        message.text("project"),
        message.number("device", 0, Long.MAX_VALUE),
        message.text("address"),
        message.object("payload").json());
  }

  JsonObject message() {
    return Fields.JSON
        .createObjectBuilder()
        .add("project", projectId)
        .add("device", deviceId)
        .add("address", address)
        .add("payload", payload)
        .build();
  }

  @Override
  public String toString() {
    return "Push[device " + deviceId + "]";
  }
}
