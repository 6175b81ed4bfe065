package org.pinfold.directory;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps the words of whoever names a device from passing for Pinfold's own in a mail or page. */
public final class DeviceNames {
  public static final String UNNAMED = "Unnamed device";

  /** No sentence, link or instruction can be made of these. */
  private static final Set<String> DEVICE_WORDS =
      Set.of(
          """
          air android app book browser chrome chromebook chromeos classic command computer desktop \
          device edge firefox galaxy home huawei imac internet ios ipad iphone laptop line linux mac \
          macbook macos max mini mobile motorola my note notebook office on oneplus opera pc \
          personal phone pixel plus pro redmi safari samsung surface tablet test thinkpad ultra \
          unnamed windows work xiaomi"""
              .split(" "));

  /** Too short to pass for a confirmation code or a telephone number. */
  private static final Pattern MODEL_NUMBER = Pattern.compile("[a-z]?[0-9]{1,2}[a-z]?");

  private static final Pattern FEW_WORDS =
      Pattern.compile("(?=.{1,40}$)(?:[\\p{L}\\p{M}\\p{N}'’()_-]++ ?+){1,4}");

  private DeviceNames() {}

  /** A name from a caller who has proved nothing: only a kind or model of device is kept. */
  public static String fromStranger(String name) {
    List<String> others =
        Stream.of(name.toLowerCase(Locale.ROOT).split(" "))
            .filter(word -> !DEVICE_WORDS.contains(word))
            .toList();
    return others.size() <= 1 && others.stream().allMatch(MODEL_NUMBER.asMatchPredicate())
        ? forMail(name)
        : UNNAMED;
  }

  /** The name of an enrolled device, unless it could be a link or is longer than a name. */
  static String forMail(String name) {
    return FEW_WORDS.matcher(name).matches() ? name : UNNAMED;
  }
}
