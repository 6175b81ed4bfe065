package org.pinfold.platform.metrics;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.pinfold.platform.audit.AuditEvent;

/** This node's figures. No label takes its value from a request, so their number is bounded. */
@ApplicationScoped
public class Metrics {
  public static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Counter requests =
      counter("pinfold_requests_total", "Requests answered", "route", "status");
  private final Counter events =
      counter("pinfold_events_total", "Audited events that were committed", "kind");
  private final Counter deliveries =
      counter(
          "pinfold_deliveries_total", "Attempts to deliver mail and callbacks", "kind", "outcome");
  private final Counter countShed =
      counter("pinfold_requests_shed_total", "Requests turned away because the node was full");
  private final Histogram durations =
      Histogram.builder()
          .name("pinfold_request_duration_seconds")
          .help("Time to answer a request, the wait for its turn included")
          .labelNames("route")
          .classicOnly()
          .classicUpperBounds(0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)
          .withoutExemplars()
          .register(registry);

  @PostConstruct
  void watchTheProcess() {
    ProcessMetrics.builder().register(registry);
    JvmMemoryMetrics.builder().register(registry);
    JvmGarbageCollectorMetrics.builder().register(registry);
  }

  public void countRequest(String route, int status, Duration took) {
    requests.labelValues(route, Integer.toString(status)).inc();
    durations.labelValues(route).observe(took.toNanos() / 1e9);
  }

  public void countShed() {
    countShed.inc();
  }

  public void countDelivery(String kind, boolean delivered) {
    deliveries.labelValues(kind, delivered ? "delivered" : "failed").inc();
  }

  public void gauge(String name, String help, IntSupplier value) {
    GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .callback(gauge -> gauge.call(value.getAsInt()))
        .register(registry);
  }

  public void writeTo(OutputStream out) throws IOException {
    PrometheusTextFormatWriter.create().write(out, registry.scrape());
  }

  void count(@Observes(during = TransactionPhase.AFTER_SUCCESS) AuditEvent event) {
    events.labelValues(event.kind().name().toLowerCase(Locale.ROOT)).inc();
  }

  private Counter counter(String name, String help, String... labels) {
    return Counter.builder()
        .name(name)
        .help(help)
        .labelNames(labels)
        .withoutExemplars()
        .register(registry);
  }
}
