package org.pinfold.authentication.mpin;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.handoff.Wid;
import org.pinfold.platform.input.Fields;

/**
 * What pass 2 says about the handoff that it is for.
 *
 * @param matchNumber the number that the person read in the browser, after a push
 */
public record Approval(Wid wid, @Nullable Integer matchNumber) {
  /** Both dialects name these fields alike. */
  public static Optional<Approval> read(Fields pass2) {
    Integer matchNumber =
        pass2.optionalNumber("matchNumber", 0, 99).map(Long::intValue).orElse(null);
    return pass2.optionalText("WID").map(wid -> new Approval(Wid.of(wid), matchNumber));
  }
}
