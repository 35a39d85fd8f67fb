import { useData, usePages, useRead } from "@headwater/react";
import { type KeyboardEvent, useCallback, useEffect, useRef } from "react";
import { useLocation, useNavigate, useParams } from "react-router";
import { edits } from "../data/edits";
import { issueFeed, issueRows } from "../data/issues";
import type { User } from "../data/model";
import { IssueRow, ROW_HEIGHT } from "./issue-row";
import { StatusCounts } from "./status-counts";
import { useFilters } from "./use-filters";
import { useWindow } from "./use-window";

const STEPS = new Map([
  ["ArrowDown", 1],
  ["j", 1],
  ["ArrowUp", -1],
  ["k", -1],
  ["PageDown", 10],
  ["PageUp", -10],
  ["End", Infinity],
  ["Home", -Infinity],
]);

function useEditedIds(entries: typeof edits.pending): Set<number | undefined> {
  return new Set(useData(entries)?.map((entry) => entry.handler && entry.payload.id));
}

export function IssueList({ user }: { user: User }) {
  const [filters] = useFilters(user);
  const selected = Number(useParams().id);
  const { search } = useLocation();
  const navigate = useNavigate();
  const open = useCallback(
    (id: number, replace = false) => navigate(`/issues/${id}${search}`, { replace }),
    [navigate, search],
  );

  const query = { query: filters };
  const feed = issueFeed.query(query);
  const {
    data: total = 0,
    hasMore,
    loadingMore,
    readMore,
  } = usePages(feed, { keepPrevious: true, select: (pages) => pages?.[0]?.total });
  const {
    data: rows = [],
    loading,
    loaded,
    error,
    refresh,
  } = useRead(issueRows.query(query), { keepPrevious: true });
  const unsent = useEditedIds(edits.pending);
  const undone = useEditedIds(edits.failed);
  const scroller = useRef<HTMLDivElement>(null);
  const { from, to } = useWindow(scroller, ROW_HEIGHT);

  useEffect(() => {
    scroller.current!.scrollTop = 0;
  }, [feed]);
  const wantsMore = hasMore && loaded && !loadingMore && !error && to >= rows.length;
  useEffect(() => {
    if (wantsMore) void readMore();
  }, [wantsMore, readMore]);

  const at = rows.findIndex(({ id }) => id === selected);

  function handleKey(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const row = rows[at];
    if (row && event.key === "s")
      void edits.star({ id: row.id, changes: { starred: !row.starred } });
    const step = STEPS.get(event.key);
    if (!step || !rows.length) return;
    event.preventDefault();
    const index = Math.max(0, Math.min(at + step, rows.length - 1));
    // Going back leads to the list, and not through every row that the keys have passed.
    void open(rows[index]!.id, !!selected);
    const list = scroller.current!;
    const top = index * ROW_HEIGHT;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
  }

  return (
    <main className="list">
      <div className="list-head">
        <h1>Issues</h1>
        <span className="hint">
          {rows.length > 0 &&
            `${rows.length.toLocaleString("en")} of ${total.toLocaleString("en")} loaded`}
        </span>
        <StatusCounts query={query} />
      </div>
      <div
        ref={scroller}
        className="rows"
        role="listbox"
        tabIndex={0}
        aria-label="Issues"
        aria-keyshortcuts="Escape"
        aria-busy={loading}
        aria-activedescendant={at >= from && at < to ? `issue-${selected}` : undefined}
        data-outdated={!loaded}
        onKeyDown={handleKey}
      >
        <div style={{ height: rows.length * ROW_HEIGHT }}>
          {rows.slice(from, to).map((row, offset) => (
            <IssueRow
              key={row.id}
              row={row}
              index={from + offset}
              total={total}
              isSelected={row.id === selected}
              mark={undone.has(row.id) ? "Undone" : unsent.has(row.id) ? "Unsent" : undefined}
              onOpen={open}
            />
          ))}
        </div>
      </div>
      {loaded && !rows.length && <p className="empty">No issues fit these filters.</p>}
      <footer>
        <span role="status">
          {error && !loading ? (
            <>
              Couldn’t load {loaded ? "the latest" : "these"} issues.{" "}
              <button className="link" onClick={refresh}>
                Try again
              </button>
            </>
          ) : (
            loading && (
              <span className="spinner">
                {loadingMore ? "Loading more" : loaded ? "Updating" : "Loading"}
              </span>
            )
          )}
        </span>
      </footer>
    </main>
  );
}
