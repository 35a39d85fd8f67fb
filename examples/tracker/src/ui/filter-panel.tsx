import { useEffect, useRef } from "react";
import { changeFilters } from "../data/filters";
import { type Filters, PRIORITIES, STATUSES, type User } from "../data/model";

interface Props {
  user: User;
  filters: Filters;
}

export function SearchBox({ user, filters: { title = "" } }: Props) {
  const box = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => {
    // Another tab may change the filter, but not while someone is typing here.
    if (box.current !== document.activeElement) box.current!.value = title;
  }, [title]);

  function search(text: string) {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => changeFilters(user, { title: text.trim() || undefined }), 200);
  }

  return (
    <input
      ref={box}
      type="search"
      aria-label="Search issues"
      aria-keyshortcuts="/"
      placeholder="Search titles and numbers"
      defaultValue={title}
      onChange={({ target }) => search(target.value)}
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

export function FilterPanel({ user, filters }: Props) {
  const change = (changes: Filters) => changeFilters(user, changes);
  return (
    <section aria-label="Filters" className="filters">
      <fieldset>
        <legend>Only</legend>
        <label className="choice">
          <input
            type="checkbox"
            checked={!!filters.assigneeId}
            onChange={({ target }) => change({ assigneeId: target.checked ? user.id : undefined })}
          />
          Assigned to me
        </label>
        <label className="choice">
          <input
            type="checkbox"
            checked={!!filters.starred}
            onChange={({ target }) => change({ starred: target.checked || undefined })}
          />
          Starred
        </label>
      </fieldset>
      <Choices
        legend="Status"
        labels={STATUSES}
        value={filters.status}
        onChange={(status) => change({ status })}
      />
      <Choices
        legend="Priority"
        labels={PRIORITIES}
        value={filters.priority}
        onChange={(priority) => change({ priority })}
      />
    </section>
  );
}
