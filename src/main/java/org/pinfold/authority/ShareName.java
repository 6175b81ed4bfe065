package org.pinfold.authority;

import jakarta.json.JsonObjectBuilder;
import java.util.regex.Pattern;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/** Which of a server's master shares is meant. {@code position} is its authority's: 1 or 2. */
public record ShareName(String set, int position, String projectId, Curve curve) {
  /** No part can hold a slash, so no name reaches into another's place. */
  private static final Pattern PART = Pattern.compile("[a-z0-9-]{1,40}");

  public ShareName {
    requirePart("set", set);
    requirePart("project", projectId);
  }

  static ShareName read(Fields fields) {
    return new ShareName(
        fields.text("set"),
        (int) fields.number("position", 1, 2),
        fields.text("project"),
        fields.choice("curve", Curve.BLS381));
  }

  static void requirePart(String field, String part) {
    if (!PART.matcher(part).matches()) {
      throw Refusal.ofField(field, "must be up to 40 lower-case letters, digits and hyphens");
    }
  }

  JsonObjectBuilder json() {
    return Fields.JSON
        .createObjectBuilder()
        .add("set", set)
        .add("position", position)
        .add("project", projectId)
        .add("curve", curve.name());
  }

  String path() {
    return set + "/" + projectId + "/" + position + "/" + curve;
  }
}
