import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Hides its content for a while without losing what was typed, then gives the focus back. */
export function Paused(props: { while: boolean; children: ComponentChildren }): VNode {
  const focused = useRef<HTMLElement>(null);
  const title = useRef(document.title);
  useLayoutEffect(() => {
    if (props.while || !focused.current) return;
    document.title = title.current;
    focused.current.focus();
  }, [props.while]);

  return (
    <div
      class="visit"
      hidden={props.while}
      onFocusIn={({ target }) => {
        if (target instanceof HTMLElement) focused.current = target;
        title.current = document.title;
      }}
    >
      {props.children}
    </div>
  );
}
