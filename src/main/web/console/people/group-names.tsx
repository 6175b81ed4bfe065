import type { VNode } from "preact";
import { Badge } from "../components/page";

/** Each stands apart, since a name may hold a comma. `more` counts those that are left out. */
export function GroupNames({
  groups = [],
  more,
}: {
  groups?: string[];
  more?: number;
}): VNode | null {
  if (groups.length === 0) return null;
  return (
    <div class="group-names">
      {groups.map((name) => (
        <Badge key={name} tone="plain">
          <bdi>{name}</bdi>
        </Badge>
      ))}
      {more && <span class="muted">and {more} more</span>}
    </div>
  );
}
