package org.pinfold.nodes;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.pinfold.harness.Cluster;
import org.pinfold.harness.Slow;

/** Starts two nodes once, together, on an empty database, and puts them through every check. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Slow
abstract class TwoNodes
    implements StartChecks,
        RaceChecks,
        LimitChecks,
        DeadPeerChecks,
        CrashChecks,
        KeyChecks,
        LogChecks {
  @AutoClose private Cluster cluster;

  abstract Cluster start();

  @BeforeAll
  void startTogether() {
    cluster = start();
  }

  @Override
  public Cluster cluster() {
    return cluster;
  }
}
