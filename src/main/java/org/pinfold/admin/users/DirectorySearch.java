package org.pinfold.admin.users;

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
import org.pinfold.admin.api.QueryOptions;
import org.pinfold.authentication.mpin.OlderDevices;
import org.pinfold.directory.Device;
import org.pinfold.directory.User;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.DynamicQuery;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.project.Project;

/** Finds a project's users and devices, newest first. {@code after} is an ID, or 0 for the top. */
@Stateless
@NativeSql(
    "Steers the planner between two indexes, which keeps a search quick among a million rows")
public class DirectorySearch {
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
    public static UserFilter of(QueryOptions options) {
      return new UserFilter(
          options.text("q"), options.text("group"), options.choice("state", UserState.class));
    }
  }

  /** {@code words} are part of a device's name, or the whole hash of its M-Pin ID. */
  public record DeviceFilter(
      @Nullable String words, Device.@Nullable State state, OlderDevices.@Nullable Risk risk) {
    public static DeviceFilter of(QueryOptions options) {
      return new DeviceFilter(
          options.text("q"),
          options.choice("state", Device.State.class),
          options.choice("risk", OlderDevices.Risk.class));
    }
  }

  @PersistenceContext EntityManager em;

  public List<User> users(Project project, UserFilter filter, long after, int limit) {
    DynamicQuery all =
        new DynamicQuery("select * from app_user where project_id = :project")
            .with("project", project.id())
            .with("most", limit)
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
      return all.nestedIn("%s" + NEWEST).list(em, User.class);
    }
    return matching(
        User.class,
        all,
        limit,
        rows ->
            rows.and("groups @> array[cast(:group as text)]", "group", filter.group())
                .and(
                    "(user_id like :words or first_name ilike :words)",
                    "words",
                    words == null ? null : pattern(words.toLowerCase(Locale.ROOT))));
  }

  public List<Device> devices(Project project, DeviceFilter filter, long after, int limit) {
    String words = filter.words();
    Device.State state = filter.state();
    DynamicQuery all =
        new DynamicQuery(
                "select * from device outer_device where owner_id in (select id from app_user where project_id = :project)")
            .with("project", project.id())
            .with("most", limit)
            .and("id < :after", "after", after == 0 ? null : after)
            .and("state = :state", "state", state == null ? null : state.name());
    if (filter.risk() != null) {
      all = all.and(filter.risk().condition());
    }
    if (words == null || words.matches("\\p{XDigit}{64}")) {
      return all.and("mpin_id_hash = decode(:hash, 'hex')", "hash", words)
          .nestedIn("%s" + NEWEST)
          .list(em, Device.class);
    }
    return matching(
        Device.class, all, limit, rows -> rows.and("name ilike :name", "name", pattern(words)));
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
      Class<T> type, DynamicQuery all, int limit, UnaryOperator<DynamicQuery> condition) {
    DynamicQuery nearby =
        all.nestedIn("select * from (%s order by id desc limit " + NEARBY + ") nearby where true");
    List<T> found = condition.apply(nearby).nestedIn("%s" + NEWEST).list(em, type);
    return found.size() == limit
        ? found
        : condition
            .apply(all)
            .nestedIn("with found as materialized (%s) select * from found" + NEWEST)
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
