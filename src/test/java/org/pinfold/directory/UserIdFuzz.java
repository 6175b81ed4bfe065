package org.pinfold.directory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.platform.Refusal;
import org.pinfold.project.settings.IdentityType;

/** A user ID's canonical form is its own canonical form, or one person could become two. */
public final class UserIdFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return FuzzTarget.texts(
        "first@example.com", " O’User+Tag@BÜCHER.example ", "user-1", "ΟΔΥΣΣΕΥΣ", "用户@例子.example");
  }

  @Override
  public boolean accepts(byte[] input) {
    return Stream.of(IdentityType.values())
            .filter(type -> accepts(type, new String(input, UTF_8)))
            .count()
        > 0;
  }

  private static boolean accepts(IdentityType type, String typed) {
    String canonical;
    try {
      canonical = UserId.parse(type, "ID", typed).text();
    } catch (Refusal refused) {
      return false;
    }
    assertThat(UserId.parse(type, "ID", canonical).text()).isEqualTo(canonical);
    assertThat(canonical).doesNotContainPattern("\\p{Cc}");
    assertThat(canonical.getBytes(UTF_8)).hasSizeBetween(1, 254);
    return true;
  }
}
