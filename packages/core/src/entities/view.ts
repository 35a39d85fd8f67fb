import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import type { Tick } from "../engine/time";
import type { InitialState } from "../provider/options";
import { Provider } from "../provider/provider";
import type { Answering, Settle } from "../writes/editable";
import type { Update } from "../writes/layer";
import type { Layer, Writer } from "../writes/layers";
import { storeAnswer } from "./answer";
import { Records } from "./records";
import type { KeyOf } from "./spots";

/** By the root of the views, which each scope has its own of. */
const recordsByRoot = /* @__PURE__ */ new WeakMap<Cell, Records>();

export function recordsOf({ root }: Cell): Records {
  if (!recordsByRoot.has(root)) recordsByRoot.set(root, new Records(root.options.keyOf as KeyOf));
  return recordsByRoot.get(root)!;
}

/** The root has none, and so shows a record that no place holds. */
export const keyOfView = ({ query }: Cell): string => (query as { id: string })?.id;

/** The root of an entity, whose children each show one record. */
export class View extends Provider {
  /** Also runs after a reset, when the view must make itself known again. */
  override get initialState(): InitialState<unknown> {
    const cell = cellOf(this);
    const key = keyOfView(cell);
    recordsOf(cell).addView(cell, key);
    const data = recordsOf(cell).dataOf(key);
    return { data, loaded: !!data };
  }

  override setData(value: unknown): void {
    if (typeof value !== "function" || this.state.data) super.setData(value);
  }

  override resetMethod(): void {
    recordsByRoot.delete(cellOf(this));
  }

  "~edit"({ writer, update }: Layer): Settle {
    return edit(cellOf(this), writer, update);
  }

  "~remove"(writer: Writer): Settle {
    return edit(cellOf(this), writer, undefined);
  }

  "~confirm"(answering: Answering, update: Update | undefined, beganAt: Tick): void {
    const cell = cellOf(this);
    storeAnswer(answering, recordsOf(cell).confirm(keyOfView(cell), update, beganAt));
  }
}

function edit(view: Cell, writer: Writer, update: Update | undefined): Settle {
  const records = recordsOf(view);
  const settle = records.edit(keyOfView(view), writer, update);
  // After a reset, its places hold another user's data.
  return (succeeded) => (recordsOf(view) === records ? settle(succeeded) : undefined);
}
