import { request } from "../device/http";
import { isRefusal, Refusal } from "../device/refusal";

export type FlowEnd = "done" | "cancelled" | "expired";

/** How a phone is to reach a round. Any round has an access ID, and so a QR code. */
export interface HandoffMethod {
  by: "id" | "number" | "push";
  userId?: string;
}

export interface Round {
  accessId: string;
  ttlSeconds: number;
  qrURL?: string;
  accessNumber?: string;
  matchNumber?: number;
}

export interface Progress {
  status: "new" | "wid" | "user" | "authenticate" | "abort" | "expired";
  userId?: string;
  ttlSeconds: number;
}

/** The waiting sign-in. Its access ID and continue URL live in the pad's data attributes. */
export class Flow {
  constructor(
    private readonly url: string,
    private readonly data: DOMStringMap,
    private readonly onEnd: (ending: FlowEnd) => void,
  ) {}

  /** An access ID lasts minutes and a flow longer, so a stale ID is replaced without a word. */
  async withAccessId<T>(work: (accessId?: string) => Promise<T>): Promise<T> {
    try {
      return await work(this.data.accessId);
    } catch (error) {
      // Asking for a new round also tells whether the whole flow is over.
      if (!isRefusal(error, "INVALID_AUTHENTICATION_SESSION", "NOT_FOUND")) throw error;
      await this.newRound();
      return work(this.data.accessId);
    }
  }

  finish(): void {
    this.onEnd("done");
    // Replacing this page keeps the back button from landing on a spent sign-in.
    location.replace(this.data.continueUrl ?? this.url);
  }

  cancel(): void {
    this.onEnd("cancelled");
    location.replace(`${this.url}/cancel`);
  }

  /** Ends the last round, so that its code no longer works. */
  async newRound(way: HandoffMethod = { by: "id" }): Promise<Round> {
    const round = await this.handoff<Round>("POST", way);
    this.data.accessId = round.accessId;
    return round;
  }

  progress(): Promise<Progress> {
    return this.handoff("GET");
  }

  private async handoff<T>(method: "GET" | "POST", body?: object): Promise<T> {
    try {
      return await request<T>(method, `${this.url}/handoff`, body);
    } catch (error) {
      if (isRefusal(error, "HANDOFF_COMPLETED")) this.finish();
      else if (error instanceof Refusal && error.status === 404) this.onEnd("expired");
      throw error;
    }
  }
}
