/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { Counts, Status } from "../model/entries";
import type { Theme, View } from "../preferences";
import type { ShellProps } from "./launcher";
import { Dot, Icon } from "./marks";

export interface Filter {
  search: string;
  status: Status | undefined;
}

interface ToolbarProps extends ShellProps {
  counts: Counts;
  filter: Filter;
  setFilter(filter: Filter): void;
}

const VIEWS: [View, string][] = [
  ["graph", "Graph"],
  ["entries", "Entries"],
  ["timeline", "Timeline"],
];
const LEGEND: Status[] = ["fresh", "stale", "loading", "failed", "idle"];
const NEXT_THEME: Record<Theme, Theme> = { auto: "light", light: "dark", dark: "auto" };

export function Toolbar({
  session,
  preferences,
  change,
  counts,
  filter,
  setFilter,
}: ToolbarProps): VNode {
  const { view, theme } = preferences;
  const forced = session.controls.forcedCount;

  function onTabKey(event: KeyboardEvent): void {
    const at = VIEWS.findIndex(([each]) => each === view);
    const to = { ArrowRight: at + 1, ArrowLeft: at + 2, Home: 0, End: 2 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    change({ view: VIEWS[to % 3]![0] });
    ((event.currentTarget as HTMLElement).children[to % 3] as HTMLElement).focus();
  }

  return (
    <div class="toolbar">
      <span class="brand">
        <Icon name="logo" />
        <span>Headwater</span>
      </span>
      <div role="tablist" aria-label="Views" onKeyDown={onTabKey}>
        {VIEWS.map(([each, label]) => (
          <button
            key={each}
            id={`tab-${each}`}
            role="tab"
            aria-selected={each === view}
            aria-controls="view"
            tabIndex={each === view ? 0 : -1}
            onClick={() => change({ view: each })}
          >
            {label}
          </button>
        ))}
      </div>
      <input
        type="search"
        aria-label="Search by id, query or tag"
        placeholder="Search id, query or tag"
        spellcheck={false}
        value={filter.search}
        onInput={(event) => setFilter({ ...filter, search: event.currentTarget.value })}
      />
      <div class="legend" role="group" aria-label="Filter by status">
        {LEGEND.map((status) => (
          <button
            key={status}
            aria-pressed={filter.status === status}
            onClick={() =>
              setFilter({ ...filter, status: filter.status === status ? undefined : status })
            }
          >
            <Dot status={status} />
            <b>{counts[status].toLocaleString("en")}</b> {status}
          </button>
        ))}
      </div>
      <div class="corner">
        {forced > 0 && (
          <button class="button warning" onClick={() => session.restoreAll()}>
            Restore {forced} forced
          </button>
        )}
        <button
          class="tool"
          aria-label={`Theme: ${theme}`}
          title={`Theme: ${theme}`}
          onClick={() => change({ theme: NEXT_THEME[theme] })}
        >
          <Icon name="theme" />
        </button>
        <button
          class="tool"
          aria-label="Close the devtools"
          title="Close (Esc)"
          onClick={() => change({ open: false })}
        >
          <Icon name="close" />
        </button>
      </div>
    </div>
  );
}
