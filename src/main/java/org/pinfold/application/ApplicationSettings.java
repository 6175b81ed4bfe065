package org.pinfold.application;

import java.util.List;
import org.pinfold.platform.input.Fields;

/**
 * The settings that every application has, whatever its protocol.
 *
 * @param crossDevice whether a phone may sign another browser in to it
 * @param subjectIsUserId whether it knows users by their user ID, and not by their permanent number
 */
public record ApplicationSettings(
    String name, boolean requireConsent, boolean crossDevice, boolean subjectIsUserId) {
  public static ApplicationSettings read(Fields fields) {
    return new ApplicationSettings(
        fields.name("name"),
        fields.flag("requireConsent", false),
        fields.flag("crossDeviceEnabled", true),
        fields.choice(
            "subject", List.of(false, true), isUserId -> isUserId ? "userId" : "id", false));
  }
}
