package org.pinfold.identity;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.config.StartupFailure;
import org.pinfold.platform.lifecycle.Boot;

/** Finds documents here, or else at sources that an operator has named. No source is trusted. */
@ApplicationScoped
public class DocumentSources {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(5);

  @Inject Identities identities;
  @Inject PeerHttp http;
  @Inject ServerSettings settings;

  private List<URI> gateways;

  @PostConstruct
  void configure() {
    gateways =
        Stream.of(
                settings
                    .environment()
                    .optional("PINFOLD_IPFS_GATEWAYS")
                    .orElse("")
                    .split("[,\\s]+"))
            .filter(entry -> !entry.isEmpty())
            .map(
                entry ->
                    PeerUrl.anyWeb(entry)
                        .orElseThrow(
                            () ->
                                new StartupFailure(
                                    "PINFOLD_IPFS_GATEWAYS must list URLs such as https://gateway.example.com, separated by commas.")))
            .toList();
  }

  /** Creating this bean checks the setting. */
  void onStart(@Observes Boot.Starting starting) {}

  /**
   * The document, for which {@code home} is asked before the gateways. Call it outside a
   * transaction.
   */
  public IdentityDocument get(Cid cid, @Nullable PeerUrl home) {
    return identities.find(cid).orElseGet(() -> fetch(cid, home));
  }

  private IdentityDocument fetch(Cid cid, @Nullable PeerUrl home) {
    StringBuilder why = new StringBuilder("There is no identity document " + cid + " here.");
    for (URI source :
        Stream.concat(Stream.ofNullable(home).map(PeerUrl::uri), gateways.stream()).toList()) {
      try {
        IdentityDocument document = IdentityDocument.check(block(source, cid), cid);
        identities.keep(document);
        return document;
      } catch (IOException e) {
        why.append(" Nor from %s: %s.".formatted(source, e.getMessage()));
      }
    }
    throw new Refusal(ErrorCode.NOT_FOUND, why.toString()).with("cid", cid);
  }

  private byte[] block(URI source, Cid cid) throws IOException {
    PeerHttp.Answer answer =
        http.send(
            HttpRequest.newBuilder(URI.create(source + "/ipfs/" + cid + "?format=raw"))
                .header("Accept", GatewayResource.RAW)
                .build(),
            TIME_LIMIT);
    if (answer.status() != 200) {
      throw new IOException("it answered " + answer.status());
    }
    return answer.body().toByteArray();
  }
}
