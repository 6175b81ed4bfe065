import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon, type IconName } from "./icon";

const SERVED_TITLE = document.title;

interface Props {
  title: string;
  lead?: ComponentChildren;
  icon?: IconName;
  tone?: "danger";
  children?: ComponentChildren;
}

/** One step of a page. It takes the focus, so that a screen reader announces the change. */
export function Screen({ title, lead, icon, tone, children }: Props): VNode {
  const screen = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    document.title = `${title} · ${SERVED_TITLE}`;
    const find = (selector: string) => screen.current?.querySelector<HTMLElement>(selector);
    (find("[data-autofocus]") ?? find("h1"))?.focus();
  }, [title]);

  return (
    <div class="screen" ref={screen}>
      <header>
        {icon && (
          <span class={`emblem ${tone ?? ""}`}>
            <Icon name={icon} />
          </span>
        )}
        <h1 tabIndex={-1}>{title}</h1>
        {lead && <p class="muted">{lead}</p>}
      </header>
      {children}
    </div>
  );
}
