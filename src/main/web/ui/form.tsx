import type { ComponentChildren, VNode } from "preact";

/** The browser's own validation is off: it refuses international addresses, and says little. */
export function Form(props: { onSubmit(): void; children: ComponentChildren }): VNode {
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit();
      }}
    >
      {props.children}
    </form>
  );
}
