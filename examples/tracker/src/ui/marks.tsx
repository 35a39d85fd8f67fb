import type { CSSProperties } from "react";
import { PRIORITIES, type Priority, type Status, STATUSES } from "../data/model";

export function Logo() {
  return (
    <span className="logo">
      <svg viewBox="0 0 24 24" aria-hidden>
        <rect width="24" height="24" rx="6" />
        <path d="M5 9.5q3.5-3 7 0t7 0M5 15q3.5-3 7 0t7 0" />
      </svg>
      Tracker
    </span>
  );
}

export function Avatar({ name }: { name: string }) {
  const words = name.split(" ");
  const hue = [...name].reduce((sum, letter) => sum * 7 + letter.charCodeAt(0), 0) % 360;
  return (
    <span
      className="avatar"
      aria-hidden
      style={{ "--hue": hue } as CSSProperties}
      data-initials={`${words[0]![0]}${words.at(-1)![0]}`}
    />
  );
}

export function StatusMark({ status }: { status: Status }) {
  return (
    <span className="status" data-status={status}>
      {STATUSES[status]}
    </span>
  );
}

export function PriorityMark({ priority }: { priority: Priority }) {
  return (
    <span
      className="priority"
      data-priority={priority}
      role="img"
      title={`${PRIORITIES[priority]} priority`}
    >
      <i />
      <i />
      <i />
    </span>
  );
}
