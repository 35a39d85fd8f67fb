import { useEffect, useEffectEvent, useState } from "react";
import { PRIORITIES, STATUSES, type User } from "../data/model";
import { useFilters } from "./use-filters";

/** It shows the URL's words, but for the moment between a keystroke and the search. */
export function SearchBox({ user }: { user: User }) {
  const [{ title }, setParam] = useFilters(user);
  const [draft, setDraft] = useState<string>();
  const search = useEffectEvent(async (text: string) => {
    // One search is one step of the history, however many pauses there are in typing it.
    await setParam("title", text, { replace: !!title });
    setDraft((now) => (now === text ? undefined : now));
  });
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => search(draft), 200);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <input
      type="search"
      aria-label="Search issues"
      aria-keyshortcuts="/"
      placeholder="Search titles and numbers"
      value={draft ?? title ?? ""}
      onChange={({ target }) => setDraft(target.value)}
    />
  );
}

function Choices<Value extends string>(props: {
  legend: string;
  labels: Record<Value, string>;
  value: Value | undefined;
  onChange(value: Value | undefined): void;
}) {
  const choices = [[undefined, "Any"], ...Object.entries(props.labels)] as [
    Value | undefined,
    string,
  ][];
  return (
    <fieldset>
      <legend>{props.legend}</legend>
      {choices.map(([value, label]) => (
        <label key={label} className="choice">
          <input
            type="radio"
            name={props.legend}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}

export function FilterPanel({ user }: { user: User }) {
  const [filters, setParam] = useFilters(user);
  return (
    <section aria-label="Filters" className="filters">
      <fieldset>
        <legend>Only</legend>
        <label className="choice">
          <input
            type="checkbox"
            checked={!!filters.assigneeId}
            onChange={({ target }) => setParam("assignee", target.checked ? "me" : undefined)}
          />
          Assigned to me
        </label>
        <label className="choice">
          <input
            type="checkbox"
            checked={!!filters.starred}
            onChange={({ target }) => setParam("starred", target.checked ? "true" : undefined)}
          />
          Starred
        </label>
      </fieldset>
      <Choices
        legend="Status"
        labels={STATUSES}
        value={filters.status}
        onChange={(status) => setParam("status", status)}
      />
      <Choices
        legend="Priority"
        labels={PRIORITIES}
        value={filters.priority}
        onChange={(priority) => setParam("priority", priority)}
      />
    </section>
  );
}
