package org.pinfold.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pinfold.authority.TicketFuzz;
import org.pinfold.directory.UserIdFuzz;
import org.pinfold.directory.credential.MpinIdFuzz;
import org.pinfold.identity.CidFuzz;
import org.pinfold.mpin.PointFuzz;
import org.pinfold.oidc.authorize.ClaimsFuzz;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.HeaderFuzz;
import org.pinfold.platform.input.BodyFuzz;
import org.pinfold.project.SettingsFuzz;
import org.pinfold.project.logo.LogoFuzz;
import org.pinfold.provisioning.csv.UserFileFuzz;

/** A parser, and what must hold for it whatever it is given. */
public interface FuzzTarget {
  static List<FuzzTarget> all() {
    return List.of(
        new PointFuzz(),
        new MpinIdFuzz(),
        new UserIdFuzz(),
        new TicketFuzz(),
        new CidFuzz(),
        new UserFileFuzz(),
        new BodyFuzz(),
        new HeaderFuzz(),
        new SettingsFuzz(),
        new LogoFuzz(),
        new ClaimsFuzz());
  }

  /** Good inputs, for the fuzzer to start from. */
  List<byte[]> seeds();

  /** Tells whether the input was accepted. Anything thrown is a finding. */
  boolean accepts(byte[] input) throws IOException;

  default String name() {
    return getClass().getSimpleName().replace("Fuzz", "");
  }

  /** Where the inputs that once broke it are kept. */
  default Path findings() {
    return Path.of("src/test/resources/fuzz", name());
  }

  /** Whether the step ends without a refusal. */
  static boolean passes(Runnable step) {
    try {
      step.run();
      return true;
    } catch (Refusal refused) {
      return false;
    }
  }

  static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }
}
