/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Step } from "../history/timeline";
import { age, clockTime, count } from "../history/wording";
import { detailsOf } from "../model/details";
import type { Entry } from "../model/entries";
import type { Unfolded } from "../model/value-lines";
import { clip } from "../model/value-text";
import type { Command, Session } from "../session";
import { Dot, Id, StatusBadge } from "./marks";
import { Kind, StepLine } from "./steps";
import { Value } from "./value";

type Select = (id: string) => void;

interface InspectorProps {
  session: Session;
  entry: Entry | undefined;
  /** The selected entry has left the scope. */
  lost: boolean;
  select: Select;
  /** Shows the table with this search. */
  list(search: string): void;
  refresh(): void;
}

const MAX_LINKS = 8;
const CHAIN_ENDS = 6;

const Part = ({ title, children }: { title: string; children: ComponentChildren }): VNode => (
  <div class="part" role="group" aria-label={title}>
    <h3>{title}</h3>
    {children}
  </div>
);

function Links(props: {
  title: string;
  entries: Entry[];
  select: Select;
  all?(): void;
}): VNode | null {
  const { title, entries, select, all } = props;
  if (!entries.length) return null;
  const rest = `and ${(entries.length - MAX_LINKS).toLocaleString("en")} more`;
  return (
    <Part title={title}>
      {entries.slice(0, MAX_LINKS).map(({ id, family, status }) => (
        <button key={id} class="link relative" onClick={() => select(id)}>
          <Dot status={status} />
          <Id id={id} family={family} />
        </button>
      ))}
      {entries.length > MAX_LINKS &&
        (all ? (
          <button class="link" onClick={all}>
            {rest}
          </button>
        ) : (
          <p class="reason">{rest}</p>
        ))}
    </Part>
  );
}

function Why({ chain, select }: { chain: Step[]; select: Select }): VNode {
  const cause = chain[0]?.cause;
  if (!cause) return <p class="reason">It hasn't loaded while the devtools were recording.</p>;
  const lines = (steps: Step[]): VNode[] =>
    steps.map((step, at) => (
      <li key={at}>
        <StepLine step={step} select={select} />
      </li>
    ));
  const skipped = chain.length - 2 * CHAIN_ENDS;
  return (
    <ol class="chain">
      <li>
        <div class="step">
          <Kind cause={cause} /> {cause.name && <b>{cause.name}</b>}{" "}
          <time>{clockTime(cause.at)}</time>
        </div>
      </li>
      {lines(skipped > 0 ? chain.slice(0, CHAIN_ENDS) : chain)}
      {skipped > 0 && <li class="reason">{count(skipped, "more step")}</li>}
      {skipped > 0 && lines(chain.slice(-CHAIN_ENDS))}
    </ol>
  );
}

function EntryDetails({
  session,
  entry,
  select,
  list,
  refresh,
}: InspectorProps & { entry: Entry }): VNode | null {
  const [unfolded, setUnfolded] = useState<Unfolded>(new Map());
  const [refused, setRefused] = useState(false);
  const details = detailsOf(entry, session, unfolded);
  if (!details) return null;
  const { forced, tags, children } = details;
  const isTemplate = entry.status === "idle" && children.length > 0;
  const unfold = (path: string, members: number): void =>
    setUnfolded(new Map(unfolded).set(path, members));
  const button = (command: Command, pressed?: boolean): VNode => (
    <button
      class="button"
      aria-pressed={pressed}
      onClick={() => {
        setRefused(!session.run(pressed ? "Restore" : command, entry));
        refresh();
      }}
    >
      {command}
    </button>
  );
  const value = (title: string, lines: typeof details.data): VNode | false =>
    lines.length > 0 && (
      <Part title={title}>
        <Value lines={lines} unfold={unfold} />
      </Part>
    );
  const facts = [
    entry.kind,
    children.length && count(children.length, "child", "children"),
    !isTemplate && count(entry.subscribers, "subscriber"),
    entry.pendingWrites && count(entry.pendingWrites, "pending write"),
    entry.updatedAt && `${age(Date.now() - entry.updatedAt)} old`,
  ];
  return (
    <>
      <div class="part">
        <h2>
          <Id id={entry.id} family={entry.family} />
        </h2>
        <p class="summary">
          {!isTemplate && <StatusBadge status={entry.status} />}{" "}
          <span>{facts.filter(Boolean).join(" · ")}</span>
        </p>
        <div class="commands">
          {button("Clean")}
          {entry.hasReads && button("Reset")}
          {entry.hasReads && button("Force loading", forced === "loading")}
          {entry.hasReads && button("Force error", forced === "error")}
        </div>
        <p role="status" class="reason">
          {!entry.hasReads && "A derive shows what its sources show. Reset or force one of those."}
          {refused && "This entry holds its data and never loads, so it can't be forced."}
          {forced &&
            `Its reads and its children's ${forced === "error" ? "fail" : "wait"} until you press again.`}
        </p>
      </div>
      {value("Error", details.error)}
      <Part title="Why did this load?">
        <Why chain={details.chain} select={select} />
      </Part>
      {value("Data", details.data)}
      {value("Query", details.query)}
      <Links
        title="Children"
        entries={details.children}
        select={select}
        all={() => list(`${entry.id}(`)}
      />
      <Links title="Parent" entries={details.parent} select={select} />
      <Links title="Reads" entries={details.sources} select={select} />
      <Links title="Read by" entries={details.dependents} select={select} />
      <Part title="Id">
        <p class="value exact">{clip(entry.id, 2000)}</p>
      </Part>
      {tags.length > 0 && (
        <Part title="Tags">
          <p class="reason">{tags.join(", ")}</p>
        </Part>
      )}
    </>
  );
}

export function Inspector(props: InspectorProps): VNode {
  const { entry, lost, select } = props;
  const region = useRef<HTMLElement>(null);
  // The link that was pressed is about to go, and would take the focus with it.
  const follow: Select = (id) => {
    region.current!.focus();
    region.current!.scrollTop = 0;
    select(id);
  };
  return (
    <section
      ref={region}
      class={`inspector${entry ? "" : " vacant"}`}
      aria-label="Selected entry"
      tabIndex={0}
    >
      {entry ? (
        <EntryDetails key={entry.id} {...props} entry={entry} select={follow} />
      ) : (
        <p class="empty">
          {lost
            ? "That entry has been released."
            : "Select an entry to see its data, and why it loaded."}
        </p>
      )}
    </section>
  );
}
