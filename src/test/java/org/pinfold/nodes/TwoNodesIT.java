package org.pinfold.nodes;

import org.pinfold.harness.Cluster;
import org.pinfold.harness.OwnServer;

@OwnServer
class TwoNodesIT extends TwoNodes {
  @Override
  Cluster start() {
    return Cluster.direct();
  }
}
