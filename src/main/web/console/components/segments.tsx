import type { VNode } from "preact";

interface Props {
  label: string;
  options: Record<string, string>;
  value: string;
  onInput(value: string): void;
}

/** A row of buttons that switches between views of one thing. */
export function Segments({ label, options, value, onInput }: Props): VNode {
  return (
    <fieldset class="segments" aria-label={label}>
      {Object.entries(options).map(([option, words]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onInput(option)}
        >
          {words}
        </button>
      ))}
    </fieldset>
  );
}
