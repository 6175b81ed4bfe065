import { useCallback, useEffect, useState } from "preact/hooks";
import type { Device } from "../device/device";
import type { Identity } from "../device/identity-store";

export interface Identities {
  all: Identity[];
  refresh(): Promise<void>;
}

/** The stored identities, read again whenever the person comes back from another tab. */
export function useIdentities(device: Device, initial: Identity[]): Identities {
  const [all, setAll] = useState(initial);
  const refresh = useCallback(async () => setAll(await device.identities.list()), [device]);
  useEffect(() => {
    addEventListener("focus", refresh);
    document.addEventListener("visibilitychange", refresh);
    return () => {
      removeEventListener("focus", refresh);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, [refresh]);
  return { all, refresh };
}
