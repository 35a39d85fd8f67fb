/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { Status } from "../model/entries";
import { familyLabel, queryLabel } from "../model/label";
import { clip } from "../model/value-text";

const ICONS = {
  logo: "M2 4.5c2-2 4 2 6 0s4 2 6 0M2 8.2c2-2 4 2 6 0s4 2 6 0M2 11.9c2-2 4 2 6 0s4 2 6 0",
  close: "M4 4l8 8M12 4l-8 8",
  theme: "M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11v11M8 5h4.5M8 8h5.5M8 11h4.5",
  plus: "M3.5 8h9M8 3.5v9",
  minus: "M3.5 8h9",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
};

export const Icon = ({ name }: { name: keyof typeof ICONS }): VNode => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={ICONS[name]} />
  </svg>
);

/** Each status has a shape as well as a colour. */
export const Dot = ({ status }: { status: Status }): VNode => <i class={`dot ${status}`} />;

export const StatusBadge = ({ status }: { status: Status }): VNode => (
  <span class={`status ${status}`}>
    <Dot status={status} />
    {status}
  </span>
);

/** An id, with a child's query set apart from its root's name. */
export function Id({ id, family }: { id: string; family: string }): VNode {
  const name = id.startsWith(family) ? family : id;
  const query = queryLabel(id.slice(name.length));
  return (
    <span class="id" title={clip(id, 1000)}>
      <b>{familyLabel(name)}</b> {query && <span class="query">{query}</span>}
    </span>
  );
}
