import { useEffect, useState } from "preact/hooks";

/** The whole seconds left until a moment on this device's clock. */
export function useCountdown(until: number): number {
  const [, tick] = useState(0);
  const remaining = Math.max(0, until - Date.now());
  useEffect(() => {
    if (remaining === 0) return undefined;
    const timer = setTimeout(() => tick((count) => count + 1), remaining % 1000 || 1000);
    return () => clearTimeout(timer);
  });
  return Math.ceil(remaining / 1000);
}

export function minutesAndSeconds(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
