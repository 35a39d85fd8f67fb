/** @jsxImportSource preact */
import type { VNode } from "preact";
import { type Line, PAGE } from "../model/value-lines";

interface ValueProps {
  lines: Line[];
  unfold(path: string, members: number): void;
}

/** A value's outline. Whatever the data holds, it becomes text nodes and nothing else. */
export function Value({ lines, unfold }: ValueProps): VNode {
  return (
    <div class="value">
      {lines.map(({ path, depth, key, text, type, open, more }) => {
        const style = { marginLeft: depth * 14 };
        const content = (
          <span>
            {key !== undefined && <span class="key">{key}: </span>}
            <span class={type}>{text}</span>
          </span>
        );
        if (more) {
          return (
            <button key={`${path}+`} style={style} onClick={() => unfold(path, more)}>
              {content}
            </button>
          );
        }
        if (open === undefined)
          return (
            <div key={path} style={style}>
              {content}
            </div>
          );
        return (
          <button
            key={path}
            style={style}
            aria-expanded={open}
            onClick={() => unfold(path, open ? 0 : PAGE)}
          >
            {content}
          </button>
        );
      })}
    </div>
  );
}
