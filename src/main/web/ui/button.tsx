import type { ComponentChildren, VNode } from "preact";

interface Props {
  look?: "quiet" | "danger" | "link";
  busy?: boolean;
  /** Unlike `disabled`, this keeps the focus where it is. */
  unavailable?: boolean;
  /** A fuller name for a screen reader. It must contain the visible text. */
  label?: string;
  /** Without it, the button submits its form. */
  onClick?: () => void;
  children: ComponentChildren;
}

export function Button({ look, busy, unavailable, label, onClick, children }: Props): VNode {
  const idle = !busy && !unavailable;
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={look === "link" ? "link" : `button ${look ?? ""}`}
      aria-label={label}
      aria-disabled={!idle}
      onClick={(event) => (idle ? onClick?.() : event.preventDefault())}
    >
      {busy && <span class="spinner" />}
      {children}
    </button>
  );
}
