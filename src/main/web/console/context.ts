import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Api } from "./api";
import { type Me, type Project, ROLES, type Role, type Schemas } from "./model";
import type { Site } from "./session";

/** What every page of a signed-in console has. */
export interface Desk {
  site: Site;
  api: Api;
  me: Me;
  schemas: Schemas;
  /** Tells of something that has been done. */
  announce(news: string): void;
}

/** What every page of a project has besides. */
export interface InProject {
  project: Project;
  api: Api;
  link(...path: string[]): string;
  onChanged(project: Project): void;
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error("Nobody is signed in");
  return desk;
}

/** Only decides what is offered. The server decides what is allowed. */
export function useMay(role: Role): boolean {
  const order = Object.keys(ROLES);
  return order.indexOf(useDesk().me.role) >= order.indexOf(role);
}
