package org.pinfold.nodes;

import org.pinfold.harness.Cluster;
import org.pinfold.harness.OwnServer;

/** It needs Debian's packages, so it runs with the recipes. */
@OwnServer
class PgBouncerRecipe extends TwoNodes {
  @Override
  Cluster start() {
    return Cluster.throughPgBouncer();
  }
}
