package org.pinfold.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;

class KuboTest {
  private static final IpfsFile FILE =
      IdentityKeys.random().publish("node-1", Instant.EPOCH).file();

  private final PeerHttp http = new PeerHttp();
  private MockIpfs ipfs;
  private Kubo kubo;

  @BeforeEach
  void start() throws IOException {
    ipfs = new MockIpfs();
    kubo =
        Kubo.configured(
                new Environment(
                    Map.of(
                        "PINFOLD_KUBO_URL",
                        ipfs.url() + "/api/v0/",
                        "PINFOLD_KUBO_AUTHORIZATION",
                        "Bearer token-1")))
            .orElseThrow();
  }

  @AfterEach
  void stop() {
    ipfs.close();
  }

  @Test
  void fileIsAddedUnderItsOwnCidAndPinnedByAuthorizedCalls() throws IOException {
    kubo.addAndPin(FILE, http);

    assertThat(ipfs.pinned).containsExactly(FILE.cid().toString());
    assertThat(ipfs.calls).containsExactly("Bearer token-1", "Bearer token-1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"Message\":\"out of space\",\"Code\":0,\"Type\":\"error\"}",
        "{\"Hash\":\"QmYftndCvcEiuSZRX7njywX2AGSeHY2ASa7VryCq1mKwEw\"}",
        "<html>"
      })
  void status200WithoutThisFilesHashIsNoPin(String body) {
    ipfs.failWith(200, body);

    assertThatThrownBy(() -> kubo.addAndPin(FILE, http))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("did not confirm");
  }

  @Test
  void rightHashIsNoPinIfPinningFailsAfterIt() {
    ipfs.pinsFail = true;

    assertThatThrownBy(() -> kubo.addAndPin(FILE, http)).hasMessageContaining("did not pin");
  }

  @Test
  void overlongAnswerIsCutOff() {
    ipfs.failWith(200, "x".repeat(70_000));

    assertThatThrownBy(() -> kubo.addAndPin(FILE, http)).hasMessageContaining("too long");
  }

  @Test
  void multiaddressInsteadOfAUrlStopsTheStart() {
    assertThatThrownBy(
            () ->
                Kubo.configured(
                    new Environment(Map.of("PINFOLD_KUBO_URL", "/ip4/127.0.0.1/tcp/5001"))))
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining("PINFOLD_KUBO_URL");
  }
}
