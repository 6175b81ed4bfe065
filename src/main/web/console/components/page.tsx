import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../../ui/icon";

interface PageProps {
  title: string;
  lead?: ComponentChildren;
  back?: { to: string; label: string };
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** One page. Its heading takes the focus, so that a screen reader announces the change. */
export function Page({ title, lead, back, actions, children }: PageProps): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${title} · Pinfold console`;
  }, [title]);
  useLayoutEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <>
      {back && (
        <a class="link back" href={back.to}>
          <Icon name="chevron" />
          {back.label}
        </a>
      )}
      <div class="page-head">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            <bdi>{title}</bdi>
          </h1>
          {lead && <p class="muted">{lead}</p>}
        </div>
        {actions && <div class="tools">{actions}</div>}
      </div>
      {children}
    </>
  );
}

interface PanelProps {
  title?: string;
  lead?: ComponentChildren;
  actions?: ComponentChildren;
  tone?: "danger";
  children?: ComponentChildren;
}

export function Panel({ title, lead, actions, tone, children }: PanelProps): VNode {
  return (
    <section class={`panel ${tone ?? ""}`}>
      {title && (
        <div class="panel-head">
          <div>
            <h2>{title}</h2>
            {lead && <p class="muted">{lead}</p>}
          </div>
          {actions && <div class="tools">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

export type Tone = "good" | "warn" | "danger" | "plain";

export function Badge({ tone, children }: { tone?: Tone; children: ComponentChildren }): VNode {
  return <span class={`badge ${tone ?? ""}`}>{children}</span>;
}
