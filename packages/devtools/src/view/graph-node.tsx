/** @jsxImportSource preact */
import type { VNode } from "preact";
import { count } from "../history/wording";
import { STATUSES } from "../model/entries";
import { type Family, healthOf } from "../model/families";
import { familyLabel } from "../model/label";
import { NODE, type Point } from "../model/layout";
import { Dot } from "./marks";

interface NodeProps {
  family: Family;
  corner: Point;
  selected: boolean;
  /** It is outside the search, or unrelated to the selection. */
  faint: boolean;
  tabbable: boolean;
  select(id: string): void;
}

export function GraphNode({ family, corner, selected, faint, tabbable, select }: NodeProps): VNode {
  const { root, members, sources } = family;
  const { status, counts } = healthOf(family);
  const children = members.length - 1;
  const { kind } = root;
  const facts = children ? count(children, "child", "children") : kind;
  const mixed = STATUSES.filter((each) => counts[each]);
  const state = mixed.length > 1 ? `${counts[status].toLocaleString("en")} ${status}` : status;
  const reads = sources.size ? `reads ${[...sources].slice(0, 5).join(", ")}` : undefined;
  return (
    <button
      class={`node ${status} ${kind}${faint ? " faint" : ""}`}
      style={{ left: corner.x, top: corner.y, ...NODE }}
      title={root.id}
      aria-description={reads}
      aria-pressed={selected}
      tabIndex={tabbable ? 0 : -1}
      onClick={() => select(root.id)}
    >
      <span class="name">
        <Dot status={status} />
        <b>{familyLabel(root.id)}</b>
      </span>
      <span class="facts">
        {state} · {facts}
      </span>
      {mixed.length > 1 && (
        <span class="bar">
          {mixed.map((each) => (
            <i key={each} class={each} style={{ flexGrow: counts[each] }} />
          ))}
        </span>
      )}
    </button>
  );
}
