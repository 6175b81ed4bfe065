import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { digitsOf } from "./digits";
import { Icon } from "./icon";

const MASK = "•";

interface Props {
  label: string;
  length: number;
  /** Shown while the PIN is being used; the pad takes no input meanwhile. */
  busy?: string;
  error?: string;
  hint?: string;
  /** Called at the last digit. The pad keeps no copy. */
  onComplete(pin: string): void;
}

/**
 * PIN entry by keyboard and on-screen keys. The text field only ever holds bullets, so there is
 * nothing in the page for a password manager, an extension or form restoration to pick up.
 */
export function PinPad({ label, length, busy, error, hint, onComplete }: Props): VNode {
  const pin = useRef("");
  const [count, setCount] = useState(0);
  const field = useRef<HTMLInputElement>(null);
  const id = useId();

  function change(digits: string): void {
    const entered = busy ? "" : digits.slice(0, length);
    const complete = entered.length === length;
    pin.current = complete ? "" : entered;
    setCount(pin.current.length);
    if (field.current) field.current.value = MASK.repeat(pin.current.length);
    if (complete) onComplete(entered);
  }

  function onInput(text: string): void {
    const kept = text.split(MASK).length - 1;
    change(pin.current.slice(0, kept) + digitsOf(text));
  }

  // After a click on the background, typing should still reach the pad.
  useLayoutEffect(() => {
    const reclaim = ({ key, target }: KeyboardEvent) => {
      const astray = target === document.body || target instanceof HTMLHeadingElement;
      if (astray && /^(\d|Backspace)$/.test(key)) field.current?.focus();
    };
    document.addEventListener("keydown", reclaim);
    return () => document.removeEventListener("keydown", reclaim);
  }, []);

  const filled = busy ? length : count;
  const mood = busy ? "busy" : error && count === 0 ? "wrong" : "";
  return (
    <div class={`pin-pad ${mood}`}>
      <div class="pin-dots">
        <input
          ref={field}
          type="text"
          inputMode="none"
          autocomplete="off"
          spellcheck={false}
          aria-label={label}
          aria-describedby={`${id}-error ${id}-hint ${id}-usage`}
          data-autofocus
          data-1p-ignore
          data-bwignore
          data-lpignore="true"
          data-form-type="other"
          onInput={(event) => onInput(event.currentTarget.value)}
          onKeyDown={(event) => {
            // The caret is invisible, so it stays at the end.
            if (/^(Arrow|Home)/.test(event.key) && !event.altKey) event.preventDefault();
            if (event.key === "Escape") change("");
          }}
        />
        {Array.from({ length }, (_, index) => (
          <span key={index} class={index < filled ? "filled" : undefined} />
        ))}
      </div>
      <div class="pin-message">
        <p id={`${id}-error`} role="alert">
          {error}
        </p>
        <p id={`${id}-hint`} role="status">
          {busy ?? (error ? undefined : hint)}
        </p>
      </div>
      <p id={`${id}-usage`} hidden>
        {length} digits. The last one submits the PIN.
      </p>
      <p class="visually-hidden" aria-live="polite">
        {count > 0 && `${count} of ${length} digits entered`}
      </p>
      <div class="pin-keys">
        {[..."1234567890"].map((digit) => (
          <Key key={digit} onPress={() => change(pin.current + digit)}>
            {digit}
          </Key>
        ))}
        <Key label="Delete last digit" onPress={() => change(pin.current.slice(0, -1))}>
          <Icon name="backspace" />
        </Key>
      </div>
    </div>
  );
}

/** Keyboard users type the digits, so the keys are no tab stops and leave the focus alone. */
function Key(props: { label?: string; onPress(): void; children: VNode | string }): VNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={props.label}
      onMouseDown={(event) => event.preventDefault()}
      onClick={props.onPress}
    >
      {props.children}
    </button>
  );
}
