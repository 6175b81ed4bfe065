package org.pinfold.admin;

import static java.util.stream.Collectors.toMap;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.OlderDevices;
import org.pinfold.directory.User;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Select;
import org.pinfold.project.Project;

/** Finds a project's users and devices, newest first. {@code after} is an ID, or 0 for the top. */
@Stateless
public class Search {
  private static final int NEARBY = 2000;
  private static final Pattern HAS_TRIGRAM = Pattern.compile("[\\p{L}\\p{N}]{3}");
  private static final Pattern HAS_WORD = Pattern.compile("[\\p{L}\\p{N}]");
  private static final String NEWEST = " order by id desc limit :most";

  public enum UserState {
    ACTIVE,
    REVOKED
  }

  /** Null leaves a condition out. */
  public record UserFilter(
      @Nullable String words, @Nullable String group, @Nullable UserState state) {
    static UserFilter of(Criteria criteria) {
      return new UserFilter(
          criteria.text("q"), criteria.text("group"), criteria.choice("state", UserState.class));
    }
  }

  /** {@code words} are part of a device's name, or the whole hash of its M-Pin ID. */
  public record DeviceFilter(
      @Nullable String words, Device.@Nullable State state, OlderDevices.@Nullable Risk risk) {
    static DeviceFilter of(Criteria criteria) {
      return new DeviceFilter(
          criteria.text("q"),
          criteria.choice("state", Device.State.class),
          criteria.choice("risk", OlderDevices.Risk.class));
    }
  }

  @PersistenceContext EntityManager em;

  public List<User> users(Project project, UserFilter filter, long after, int most) {
    Select all =
        new Select("select * from app_user where project_id = :project")
            .with("project", project.id())
            .with("most", most)
            .and("id < :after", "after", after == 0 ? null : after);
    if (filter.state() != null) {
      all =
          all.and(
              filter.state() == UserState.REVOKED
                  ? "revoked_at is not null"
                  : "revoked_at is null");
    }
    String words = filter.words();
    if (words == null && filter.group() == null) {
      return all.within("%s" + NEWEST).list(em, User.class);
    }
    return matching(
        User.class,
        all,
        most,
        rows ->
            rows.and("groups @> array[cast(:group as text)]", "group", filter.group())
                .and(
                    "(user_id like :words or first_name ilike :words)",
                    "words",
                    words == null ? null : pattern(words.toLowerCase(Locale.ROOT))));
  }

  public List<Device> devices(Project project, DeviceFilter filter, long after, int most) {
    String words = filter.words();
    Device.State state = filter.state();
    Select all =
        new Select(
                "select * from device outer_device where owner_id in (select id from app_user where project_id = :project)")
            .with("project", project.id())
            .with("most", most)
            .and("id < :after", "after", after == 0 ? null : after)
            .and("state = :state", "state", state == null ? null : state.name());
    if (filter.risk() != null) {
      all = all.and(filter.risk().condition());
    }
    if (words == null || words.matches("\\p{XDigit}{64}")) {
      return all.and("mpin_id_hash = decode(:hash, 'hex')", "hash", words)
          .within("%s" + NEWEST)
          .list(em, Device.class);
    }
    return matching(
        Device.class, all, most, rows -> rows.and("name ilike :name", "name", pattern(words)));
  }

  /** The number of active devices of each of these users that has any. */
  public Map<Long, Long> activeDevices(List<User> users) {
    return em
        .createQuery(
            "select d.owner.id, count(d) from Device d where d.owner.id in :users and d.state = :active group by d.owner.id",
            Object[].class)
        .setParameter("users", users.stream().map(User::id).toList())
        .setParameter("active", Device.State.ACTIVE)
        .getResultList()
        .stream()
        .collect(toMap(row -> (Long) row[0], row -> (Long) row[1]));
  }

  /**
   * What is common fills a page from the next few rows, and what is rare is quick to find by its
   * index. Trying both in turn spares the planner a guess that costs a scan of everything when
   * wrong.
   */
  private <T> List<T> matching(
      Class<T> type, Select all, int most, UnaryOperator<Select> condition) {
    Select nearby =
        all.within("select * from (%s order by id desc limit " + NEARBY + ") nearby where true");
    List<T> found = condition.apply(nearby).within("%s" + NEWEST).list(em, type);
    return found.size() == most
        ? found
        : condition
            .apply(all)
            .within("with found as materialized (%s) select * from found" + NEWEST)
            .list(em, type);
  }

  /** The index can find three characters anywhere, and fewer only at the start. */
  private static String pattern(String words) {
    if (!HAS_WORD.matcher(words).find()) {
      throw Refusal.ofField("q", "must hold a letter or a digit");
    }
    return (HAS_TRIGRAM.matcher(words).find() ? "%" : "")
        + words.replaceAll("[\\\\%_]", "\\\\$0")
        + "%";
  }
}
