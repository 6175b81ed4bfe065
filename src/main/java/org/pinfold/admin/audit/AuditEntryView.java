package org.pinfold.admin.audit;

import org.jspecify.annotations.Nullable;
import org.pinfold.audit.AuditEntry;
import org.pinfold.platform.input.Fields;

/** An audit entry as administrators see it. {@code at} is in Unix seconds. */
public record AuditEntryView(
    long id,
    long at,
    String kind,
    @Nullable String actor,
    @Nullable String userId,
    @Nullable String deviceName,
    @Nullable String detail,
    @Nullable String address,
    @Nullable String requesterAddress) {
  public static AuditEntryView of(AuditEntry entry) {
    return new AuditEntryView(
        entry.id(),
        entry.occurredAt().getEpochSecond(),
        Fields.jsonName(entry.kind()),
        entry.actor(),
        entry.userId(),
        entry.deviceName(),
        entry.detail(),
        entry.address(),
        entry.requesterAddress());
  }
}
