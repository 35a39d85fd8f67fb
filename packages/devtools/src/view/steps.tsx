/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { Cause, Load, Step } from "../history/timeline";
import { kindText, loadText, reasonText } from "../history/wording";
import type { Status } from "../model/entries";
import { Dot, Id } from "./marks";

const LOOKS: Record<Load["outcome"], Status> = {
  loading: "loading",
  loaded: "fresh",
  failed: "failed",
  cancelled: "idle",
};

export const Kind = ({ cause }: { cause: Cause }): VNode => (
  <span class={`kind ${cause.kind}`}>{kindText(cause)}</span>
);

/** An entry, how the cause reached it, and the load that followed. */
export function StepLine({ step, select }: { step: Step; select(id: string): void }): VNode {
  const { load } = step;
  return (
    <div class="step">
      <button class="link" onClick={() => select(step.id)}>
        <Id id={step.id} family={step.family} />
      </button>{" "}
      <span class="reason">{reasonText(step)}</span>{" "}
      {load && (
        <span class={`status ${LOOKS[load.outcome]}`}>
          <Dot status={LOOKS[load.outcome]} />
          {loadText(load, step.derived)}
        </span>
      )}
    </div>
  );
}
