/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { Preferences } from "../preferences";
import type { Session } from "../session";
import { Icon } from "./marks";

export interface ShellProps {
  session: Session;
  preferences: Preferences;
  change(changes: Partial<Preferences>): void;
}

/** All there is while the panel is closed. It owns up to forced entries, which outlast the panel. */
export function Launcher({ session, change }: ShellProps): VNode {
  const forced = session.controls.forcedCount;
  return (
    <aside aria-label="Headwater devtools">
      <button
        class="launcher"
        aria-label={`Open the Headwater devtools${forced ? `, ${forced} forced` : ""}`}
        aria-keyshortcuts="Alt+Shift+H"
        title="Headwater devtools (Alt+Shift+H)"
        onClick={() => change({ open: true })}
      >
        <Icon name="logo" />
        {forced > 0 && <span>{forced} forced</span>}
      </button>
    </aside>
  );
}
