import type { VNode } from "preact";
import type { Project } from "../device/project";
import { digitsOf } from "./digits";

export const CODE_LENGTH = 6;

interface Props {
  value: string;
  onInput(value: string): void;
  invalid?: boolean;
  autofocus?: boolean;
}

export function TextField(props: Props & { label: string; autocomplete?: string }): VNode {
  return (
    <label class="field">
      <span>{props.label}</span>
      <input type="text" dir="auto" autocomplete={props.autocomplete ?? "off"} {...bind(props)} />
    </label>
  );
}

interface UserIdProps extends Props {
  project: Project;
  /** Asks a browser that may be someone else's not to remember what is typed. */
  forgetful?: boolean;
}

/** Not `type="email"`, which rewrites international domains and refuses such names. */
export function UserIdField(props: UserIdProps): VNode {
  const isEmail = props.project.identityType === "email";
  return (
    <label class="field">
      <span>{props.project.identityTypeLabel}</span>
      <input
        type="text"
        name="userId"
        inputMode={isEmail ? "email" : "text"}
        autocomplete={props.forgetful ? "off" : isEmail ? "email" : "username"}
        autocapitalize="none"
        spellcheck={false}
        required
        {...bind(props)}
      />
    </label>
  );
}

/** It has no `maxlength`, which would cut a pasted "123 456" short. */
export function CodeField(props: Props & { label: string; length?: number }): VNode {
  const keepDigits = (text: string) => digitsOf(text).slice(0, props.length ?? CODE_LENGTH);
  return (
    <label class="field">
      <span>{props.label}</span>
      <input
        type="text"
        class="code"
        name="code"
        inputMode="numeric"
        autocomplete="one-time-code"
        required
        {...bind(props, keepDigits)}
      />
    </label>
  );
}

function bind(props: Props, clean = (text: string) => text) {
  return {
    value: props.value,
    "aria-invalid": props.invalid,
    "data-autofocus": props.autofocus || undefined,
    onInput({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
      const value = clean(input.value);
      if (value !== input.value) input.value = value;
      props.onInput(value);
    },
  };
}
