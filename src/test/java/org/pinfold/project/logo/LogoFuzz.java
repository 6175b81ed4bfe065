package org.pinfold.project.logo;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import java.util.List;
import org.pinfold.fixture.Pictures;
import org.pinfold.fuzz.FuzzTarget;

/** A logo is read or refused, whatever its file claims. */
public final class LogoFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    byte[] webp =
        HexFormat.of()
            .parseHex("524946461a000000574542505650384c0d0000002f00000010071011118888fe0700");
    return List.of(Pictures.of("png", 4, 4), Pictures.of("jpeg", 4, 4), webp);
  }

  @Override
  public boolean accepts(byte[] input) {
    return FuzzTarget.passes(() -> Logo.read(new ByteArrayInputStream(input)));
  }
}
