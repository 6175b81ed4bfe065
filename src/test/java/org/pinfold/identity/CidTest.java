package org.pinfold.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.platform.Refusal;

class CidTest {
  private static final Cid SOME = new IpfsFile("some file".getBytes(UTF_8)).cid();

  @Test
  void cidIsTheOneThatIpfsOnlyHashGivesAtEveryLengthOfVarint() throws Exception {
    Random random = new Random(7);
    List<byte[]> files =
        IntStream.of(1, 121, 122, 127, 128, 2900, 16_383, 16_384)
            .mapToObj(byte[]::new)
            .peek(random::nextBytes)
            .toList();

    List<String> theirs =
        IpfsTools.run(
            Stream.concat(Stream.of("hash"), files.stream().map(HexFormat.of()::formatHex))
                .toArray(String[]::new));

    assertThat(files.stream().map(file -> new IpfsFile(file).cid().toString()))
        .containsExactlyElementsOf(theirs);
  }

  @Test
  void singleBlockFileOfTheUnixFsSpecificationHasItsCid() {
    IpfsFile file = new IpfsFile("Hello from IPFS Gateway Checker\n".getBytes(UTF_8));

    assertThat(file.block()).hasSize(40);
    assertThat(file.cid())
        .isEqualTo(Cid.parse("bafybeifx7yeb55armcsxwwitkymga5xf53dxiarykms3ygqic223w5sk3m"));
  }

  @Test
  void everySpellingOfEitherVersionIsTheSameCid() throws Exception {
    List<String> spellings = new ArrayList<>(IpfsTools.run("spell", SOME.toString()));
    spellings.addAll(List.of(" " + SOME + "\n", "ipfs://" + SOME, "/ipfs/" + SOME));

    assertThat(spellings)
        .hasSize(8)
        .allSatisfy(text -> assertThat(Cid.parse(text)).isEqualTo(SOME));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "b",
        "Qm",
        "f",
        "node",
        "bafy!",
        "f0170",
        "f02701200",
        "../etc",
        "QmYftndCvcEiuSZRX7njywX2AGSeHY2ASa7VryCq1mKwE",
        "QmYftndCvcEiuSZRX7njywX2AGSeHY2ASa7VryCq1mKwE0"
      })
  void malformedCidIsRefused(String text) {
    assertThatThrownBy(() -> Cid.parse(text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("CID");
  }
}
