import { automatically } from "@headwater/core/addon";
import type { OnError } from "../common/reporter";
import { witness } from "../common/stamps";

/** Makes here the changes that other tabs tell of, and marks them so that they aren't posted back. */
export class Applier {
  /** While another tab's message is being applied, its stamp, which is above 0. */
  stamp: number | undefined;

  constructor(readonly onError: OnError) {}

  apply(at: number, work: () => void): void {
    const outer = this.stamp;
    witness(at);
    this.stamp = at;
    try {
      automatically(work);
    } catch (error) {
      this.onError(error);
    }
    this.stamp = outer;
  }
}
