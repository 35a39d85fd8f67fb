/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Incident, Step } from "../history/timeline";
import { clockTime, count, titleOf } from "../history/wording";
import { type Entry, matcher, searchable } from "../model/entries";
import type { ShellProps } from "./launcher";
import { Kind, StepLine } from "./steps";
import type { Filter } from "./toolbar";

type Select = (id: string) => void;

interface TimelineProps extends ShellProps {
  filter: Filter;
  matching: Entry[] | undefined;
  select: Select;
  refresh(): void;
}

/** This many of the newest incidents that loaded something are unfolded, unless the user says otherwise. */
const UNFOLDED = 3;

function Tree({ incident, select }: { incident: Incident; select: Select }): VNode {
  const branches = new Map<Step | undefined, Step[]>();
  for (const step of incident.steps) {
    if (!branches.get(step.parent)?.push(step)) branches.set(step.parent, [step]);
  }
  const branch = (parent?: Step): VNode | undefined =>
    branches.get(parent) && (
      <ul>
        {branches.get(parent)!.map((step, at) => (
          <li key={at}>
            <StepLine step={step} select={select} />
            {branch(step)}
          </li>
        ))}
      </ul>
    );
  const unlisted = incident.reached - incident.steps.size;
  return (
    <div class="tree">
      {branch()}
      {unlisted > 0 && <p class="reason">and {count(unlisted, "more entry", "more entries")}</p>}
      {!incident.reached && <p class="reason">It has reached no entry.</p>}
    </div>
  );
}

export function TimelineView(props: TimelineProps): VNode {
  const { session, preferences, change, filter, matching, select, refresh } = props;
  const [chosen, setChosen] = useState<ReadonlyMap<number, boolean>>(new Map());
  const { timeline } = session.recorder;
  const ids = matching && new Set(matching.map(({ id }) => id));
  const matches = matcher(filter.search);
  const incidents = timeline.incidents.reverse().filter(({ cause, steps }) => {
    // Nothing can be said of a write that has no name and changed nothing.
    if (cause.status === "succeeded" && !cause.name && !steps.size) return false;
    if (!ids || (!filter.status && matches(searchable(cause.name ?? "")))) return true;
    return [...steps].some(({ id }) => ids.has(id));
  });

  const telling = incidents.filter(({ loads }) => loads).slice(0, UNFOLDED);

  return (
    <div class="timeline">
      <div class="incidents">
        <ol aria-label="What happened, newest first">
          {incidents.map((incident, at) => {
            const { cause, loads } = incident;
            const open = chosen.get(cause.serial) ?? (!at || telling.includes(incident));
            const keep = (to: boolean): void => setChosen(new Map(chosen).set(cause.serial, to));
            return (
              <li key={cause.serial}>
                <button class="incident" aria-expanded={open} onClick={() => keep(!open)}>
                  <time>{clockTime(cause.at)}</time> <Kind cause={cause} />{" "}
                  <b>{titleOf(incident)}</b>{" "}
                  {cause.status && <span class={`outcome ${cause.status}`}>{cause.status}</span>}{" "}
                  <span class="total">{count(loads, "load")}</span>
                </button>
                {open && (
                  // One that is being looked at stays unfolded as newer ones push it down.
                  <div onFocusIn={() => keep(true)}>
                    <Tree incident={incident} select={select} />
                  </div>
                )}
              </li>
            );
          })}
        </ol>
        {!incidents.length && (
          <p class="empty">
            {ids
              ? "Nothing recorded matches."
              : "Use the app. Each write, clean and read shows here with the loads that it caused."}
          </p>
        )}
      </div>
      <div class="footer">
        <label>
          <input
            type="checkbox"
            checked={preferences.recordWhileClosed}
            onChange={(event) => change({ recordWhileClosed: event.currentTarget.checked })}
          />
          Record while closed
        </label>
        <button
          class="link"
          onClick={() => {
            timeline.clear();
            refresh();
          }}
        >
          Clear the timeline
        </button>
      </div>
    </div>
  );
}
