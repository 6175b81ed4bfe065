import type { ComponentProps, VNode } from "preact";
import { Button } from "../ui/button";
import { Screen } from "../ui/screen";
import type { Phone } from "./phone";

const OUTCOMES = {
  signedIn: {
    title: "You’re signed in",
    icon: "check",
    lead: "Carry on in the browser. When you’ve finished, you can log it out from this phone.",
  },
  approved: { title: "You’re signed in", icon: "check", lead: "Carry on in the application." },
  signed: { title: "Signed", icon: "check", lead: "The application has your signature." },
  declined: {
    title: "Request declined",
    icon: "shield",
    lead: "Nothing was approved. If it wasn’t you who asked, there’s nothing more to do.",
  },
  expired: {
    title: "This request is over",
    icon: "clock",
    lead: "It has expired, or was answered already. Get a new code where you’re signing in.",
  },
  mismatch: {
    title: "The number didn’t match",
    icon: "alert",
    tone: "danger",
    lead: "Nobody was signed in. If it was you, send another notification from the browser.",
  },
} satisfies Record<string, ComponentProps<typeof Screen>>;

export type HandoffOutcome = keyof typeof OUTCOMES;

export function ResultScreen({
  phone,
  conclusion,
}: {
  phone: Phone;
  conclusion: HandoffOutcome;
}): VNode {
  return (
    <Screen {...OUTCOMES[conclusion]}>
      <div class="actions">
        <Button onClick={() => phone.goHome()}>Done</Button>
      </div>
    </Screen>
  );
}
