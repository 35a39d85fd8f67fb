/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { countStatuses, type Entry, matcher } from "../model/entries";
import { GraphView } from "./graph";
import { Inspector } from "./inspector";
import type { ShellProps } from "./launcher";
import { fitHeight, Resizer } from "./resizer";
import { addStyles } from "./style-sheet";
import { TableView } from "./table";
import { TimelineView } from "./timeline";
import { type Filter, Toolbar } from "./toolbar";

interface PanelProps extends ShellProps {
  entries: Entry[];
  /** Takes a new look at the scope now. */
  refresh(): void;
}

export function Panel({ entries, refresh, ...shell }: PanelProps): VNode {
  const { session, preferences, change } = shell;
  const { view } = preferences;
  const height = fitHeight(preferences.height);
  const [filter, setFilter] = useState<Filter>({ search: "", status: undefined });
  const [selectedId, select] = useState<string | undefined>(undefined);

  const counts = useMemo(() => countStatuses(entries), [entries]);
  const matching = useMemo(() => {
    if (!filter.search.trim() && !filter.status) return undefined;
    const matches = matcher(filter.search);
    return entries.filter(
      ({ status, searchText }) => status === (filter.status ?? status) && matches(searchText),
    );
  }, [entries, filter]);
  const selected = useMemo(
    () => entries.find(({ id }) => id === selectedId),
    [entries, selectedId],
  );

  // Lets the end of the page scroll out from under the panel.
  useLayoutEffect(
    () => addStyles(document, `html{padding-bottom:${height}px;scroll-padding-bottom:${height}px}`),
    [height],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const search = (event.currentTarget as HTMLElement).querySelector("input")!;
    const typing = event.target === search;
    if (event.key === "Escape" && !(typing && search.value)) change({ open: false });
    else if (event.key === "/" && !typing) {
      event.preventDefault();
      search.select();
      search.focus();
    }
  }

  return (
    <aside
      class="panel"
      aria-label="Headwater devtools"
      tabIndex={-1}
      style={{ height }}
      onKeyDown={onKeyDown}
    >
      <Resizer height={height} resize={(to) => change({ height: to })} />
      <Toolbar {...shell} counts={counts} filter={filter} setFilter={setFilter} />
      <div class="body">
        <div id="view" role="tabpanel" aria-labelledby={`tab-${view}`}>
          {view === "graph" && (
            <GraphView entries={entries} matching={matching} selected={selected} select={select} />
          )}
          {view === "entries" && (
            <TableView
              entries={matching ?? entries}
              total={entries.length}
              selected={selected}
              select={select}
            />
          )}
          {view === "timeline" && (
            <TimelineView
              {...shell}
              filter={filter}
              matching={matching}
              select={select}
              refresh={refresh}
            />
          )}
        </div>
        <Inspector
          session={session}
          entry={selected}
          lost={selectedId !== undefined && !selected}
          select={select}
          refresh={refresh}
          list={(search) => {
            setFilter({ search, status: undefined });
            change({ view: "entries" });
          }}
        />
      </div>
    </aside>
  );
}
