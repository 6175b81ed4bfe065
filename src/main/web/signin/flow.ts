import { request } from "../device/http";
import { isRefusal, Refusal } from "../device/refusal";

export type Ending = "done" | "cancelled" | "expired";

/** The waiting sign-in. Its access ID and continue URL live in the pad's data attributes. */
export class Flow {
  constructor(
    private readonly url: string,
    private readonly data: DOMStringMap,
    private readonly onEnd: (ending: Ending) => void,
  ) {}

  /** An access ID lasts minutes and a flow longer, so a stale ID is replaced without a word. */
  async withAccessId<T>(work: (accessId?: string) => Promise<T>): Promise<T> {
    try {
      return await work(this.data.accessId);
    } catch (error) {
      if (!isRefusal(error, "INVALID_AUTHENTICATION_SESSION")) throw error;
      await this.renew();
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

  private async renew(): Promise<void> {
    try {
      const handoff = await request<{ accessId: string }>("POST", `${this.url}/handoff`, {});
      this.data.accessId = handoff.accessId;
    } catch (error) {
      if (isRefusal(error, "HANDOFF_COMPLETED")) this.finish();
      else if (error instanceof Refusal && error.status === 404) this.onEnd("expired");
      throw error;
    }
  }
}
