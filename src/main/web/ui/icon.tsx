import type { VNode } from "preact";

const PATHS = {
  apps: "M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM13.5 13.5H20V20h-6.5z",
  window: "M4 5h16v14H4zM4 9h16M9.5 14h5",
  chart: "M4 20h16M7 16v-5M12 16V5M17 16V9",
  document: "M6 3h8l4 4v14H6zM14 3v4h4M9 12.5h6M9 16.5h6",
  folder: "M3 6h6l2 2.5h10V19H3z",
  key: "M8 11a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM11.3 12.3 20 3.5M16.5 7l3 3",
  leave: "M10 4H5v16h5M10 12h10M16.5 8l4 4-4 4",
  list: "M9 6.5h11M9 12h11M9 17.5h11M4.5 6.5h.1M4.5 12h.1M4.5 17.5h.1",
  menu: "M4 7h16M4 12h16M4 17h16",
  people:
    "M9 5a3.3 3.3 0 1 0 0 6.6A3.3 3.3 0 0 0 9 5zM3 19.5a6 5 0 0 1 12 0M15.5 5.2a3.3 3.3 0 0 1 0 6.2M18 15c1.9.9 3 2.5 3 4.5",
  person: "M12 4a3.8 3.8 0 1 0 0 7.6A3.8 3.8 0 0 0 12 4zM5 20a7 5.5 0 0 1 14 0",
  server: "M4 4.5h16v6H4zM4 13.5h16v6H4zM7.5 7.5h.1M7.5 16.5h.1",
  sliders: "M4 7.5h8M17 7.5h3M4 16.5h3M12 16.5h8M14.5 5v5M9.5 14v5",
  alert: "M12 4 2.5 20h19zM12 10v4.5M12 17.2v.1",
  backspace: "M9 5h11a1 1 0 0 1 1 1v12a1 1 0 0 1-1 1H9l-6.5-7zM12 9.5l5 5M17 9.5l-5 5",
  check: "M5 12.5l4.5 4.5L19 7.5",
  chevron: "M7 10l5 5 5-5",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5V12l3 2",
  devices: "M12 17H4a1 1 0 0 1-1-1V6a1 1 0 0 1 1-1h15v2M7 20.5h5M15.5 10h6v10.5h-6z",
  lock: "M6 10.5h12a1 1 0 0 1 1 1V19a1 1 0 0 1-1 1H6a1 1 0 0 1-1-1v-7.5a1 1 0 0 1 1-1zM8 10.5V8a4 4 0 0 1 8 0v2.5M12 14.5V16",
  mail: "M4 5.5h16a1 1 0 0 1 1 1v11a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1v-11a1 1 0 0 1 1-1zM3.5 7l8.5 6.5L20.5 7",
  plus: "M12 5v14M5 12h14",
  shield: "M12 3l7.5 3v5.5c0 4.5-3 8-7.5 9.5-4.5-1.5-7.5-5-7.5-9.5V6zM9 12l2.2 2.2L15.2 10",
  trash: "M4 7h16M9.5 7V4.5h5V7M6 7l1 13h10l1-13M10 11v5.5M14 11v5.5",
};

export type IconName = keyof typeof PATHS;

/** Decoration only: whatever holds it carries the name. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
