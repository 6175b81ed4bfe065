package org.pinfold.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SnapshotsTest {
  @Test
  @SuppressWarnings("UnnecessaryAssignment") // No container injects here.
  void whatAChangeOvertookWhileItWasReadIsReadAgain() {
    Snapshots snapshots = new Snapshots();
    snapshots.source =
        new SnapshotSource() {
          @Override
          public <T extends Configurable> Optional<T> load(Class<T> type, String id) {
            snapshots.forget(new Snapshots.Outdated());
            return Optional.of(type.cast(new Project(id, Instant.EPOCH)));
          }
        };

    Project overtaken = snapshots.find(Project.class, "shop").orElseThrow();

    assertThat(snapshots.find(Project.class, "shop").orElseThrow()).isNotSameAs(overtaken);
  }
}
