package org.pinfold.admin.users;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import java.util.List;
import java.util.Optional;
import org.pinfold.admin.access.AdminAudit;
import org.pinfold.admin.api.IfMatch;
import org.pinfold.directory.Devices;
import org.pinfold.directory.Groups;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.DisplayText;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;
import org.pinfold.provisioning.csv.ImportOptions;
import org.pinfold.provisioning.csv.ImportReport;
import org.pinfold.provisioning.csv.Upload;
import org.pinfold.provisioning.csv.UserImports;

/** Changes users, their devices and their groups for an operator. */
@Stateless
public class UserAdmin {
  @Inject Users users;
  @Inject Devices devices;
  @Inject Groups groups;
  @Inject UserImports imports;
  @Inject AdminAudit audit;

  public UserView view(Project project, UserId userId, boolean withMpinIds) {
    User user = users.get(project, userId);
    return UserView.of(project, user, devices.of(user), withMpinIds);
  }

  /** Adds the user, or replaces their profile. */
  public void put(
      Project project, UserId userId, IfMatch ifMatch, boolean onlyIfNew, Fields profile) {
    boolean isNew = users.add(project, userId);
    if (!isNew && onlyIfNew) {
      throw new Refusal(ErrorCode.VERSION_CONFLICT, "This project has that user already.")
          .with("field", "userId");
    }
    User user = users.lock(project, userId);
    if (isNew) {
      audit.record(user, "Added the user");
    } else {
      ifMatch.check(UserView.versionOf(user));
    }
    setProfile(project, user, profile);
  }

  public void change(Project project, UserId userId, IfMatch ifMatch, JsonObject changes) {
    User user = users.lock(project, userId);
    ifMatch.check(UserView.versionOf(user));
    JsonObject profile =
        Fields.JSON
            .createObjectBuilder()
            .add("firstName", user.firstName().orElse(""))
            .add("groups", Fields.JSON.createArrayBuilder(user.groups()))
            .build();
    setProfile(project, user, new Fields(Fields.merge(profile, changes)));
  }

  public void delete(Project project, UserId userId) {
    audit.record(project, "Deleted user number " + users.delete(project, userId, false).id());
  }

  public void revokeDevice(Project project, UserId userId, long deviceId) {
    devices.revoke(users.get(project, userId), deviceId);
  }

  public void deleteDevice(Project project, UserId userId, long deviceId) {
    User owner = users.lock(project, userId);
    devices.delete(owner, deviceId);
    audit.record(owner, "Deleted device number " + deviceId);
  }

  public void dissolveGroup(Project project, String name) {
    audit.record(
        project,
        "Removed the group “%s”; members: %d".formatted(name, groups.dissolve(project, name)));
  }

  public ImportReport importUsers(Project project, Upload upload, ImportOptions options) {
    ImportReport report = imports.run(project, upload, options);
    long created = report.count(ImportReport.Outcome.CREATED);
    long updated = report.count(ImportReport.Outcome.UPDATED);
    if (report.isImported() && created + updated > 0) {
      audit.record(project, "Imported users: %s new, %s changed".formatted(created, updated));
    }
    return report;
  }

  private void setProfile(Project project, User user, Fields profile) {
    String firstName = profile.optionalName("firstName").orElse(null);
    List<String> groups =
        profile.texts("groups", List.of()).stream()
            .flatMap(group -> DisplayText.clean("groups", group, DisplayText.MAX_LENGTH).stream())
            .distinct()
            .sorted()
            .toList();
    profile.refuseUnknown();
    if (!user.firstName().equals(Optional.ofNullable(firstName))) {
      audit.record(user, "Changed the first name");
    }
    if (!user.groups().equals(groups)) {
      audit.record(
          user,
          "Changed the groups from %s to %s".formatted(quoted(user.groups()), quoted(groups)));
    }
    users.changeProfile(project, user.userId(), firstName, groups);
  }

  /** Each on its own, since a name may hold a comma. */
  private static String quoted(List<String> groups) {
    return groups.isEmpty() ? "none" : "“" + String.join("”, “", groups) + "”";
  }
}
