package org.pinfold.nodes;

import java.util.List;
import java.util.regex.Pattern;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Sql;
import org.pinfold.harness.Cluster;
import org.pinfold.harness.Node;

/** The base of checks that share one {@link Cluster}, in the order of their numbers. */
interface OnTwoNodes {
  /** What the rotation leads to. */
  String NEW_MASTER_KEY = "the master key that the tests rotate to";

  Cluster cluster();

  default List<String> column(String sql, Object... values) {
    return Sql.column(cluster(), sql, values);
  }

  default long count(String rows, Object... values) {
    return Long.parseLong(column("select count(*) from " + rows, values).get(0));
  }

  default String metricsOf(Node node) {
    return Http.get(node.url() + "/metrics", "Authorization", "Bearer " + Cluster.METRICS_TOKEN)
        .ok()
        .body();
  }

  /** The sum over both nodes of the series whose name and labels match. */
  default double metric(String series) {
    Pattern line = Pattern.compile("(?m)^" + series + " (\\S+)$");
    return cluster().nodes().stream()
        .flatMap(node -> line.matcher(metricsOf(node)).results())
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .sum();
  }

  /** The same URL, past the balancer. */
  default String on(Node node, String url) {
    return url.replace(cluster().baseUrl().toString(), node.url());
  }
}
