import { clip, isObject, membersOf, summary } from "./value-text";

/** One line of a value's outline. It is all text, so the view holds none of the data. */
export interface Line {
  readonly path: string;
  readonly depth: number;
  readonly key: string | undefined;
  readonly text: string;
  readonly type: string;
  /** Whether it is unfolded, if it can be. */
  readonly open?: boolean;
  /** On a line that stands for the members left out: how many to show next. */
  readonly more?: number;
}

/** How many members to show at each path. 0 is folded. */
export type Unfolded = ReadonlyMap<string, number>;

export const PAGE = 50;
const SHORT_TEXT = 80;
const LONG_TEXT = 100_000;

function readMembers(value: unknown, limit: number): ReturnType<typeof membersOf> {
  try {
    if (isObject(value)) return membersOf(value, limit);
  } catch {
    // Its summary says that it is unreadable.
  }
  return { size: 0, members: [] };
}

/** The lines of the unfolded parts of a value. The rest isn't visited, so a cycle is harmless. */
export function outline(root: unknown, name: string, unfolded: Unfolded): Line[] {
  const lines: Line[] = [];
  function visit(value: unknown, key: string | undefined, path: string, depth: number): void {
    const limit = unfolded.get(path) ?? (depth || !isObject(value) ? 0 : PAGE);
    const line = { path, depth, key, text: summary(value), type: typeof value };
    if (typeof value === "string" && value.length > SHORT_TEXT) {
      lines.push({ ...line, open: !!limit, ...(limit && { text: clip(value, LONG_TEXT) }) });
      return;
    }
    const { size, members } = readMembers(value, limit);
    if (!size) return void lines.push(line);
    lines.push({ ...line, open: !!limit, ...(limit && { text: summary(value, 0) }) });
    members.forEach(([key, member], at) =>
      visit(member, clip(key, 200), `${path}/${at}`, depth + 1),
    );
    if (limit && size > limit) {
      const text = `${(size - limit).toLocaleString("en")} more`;
      lines.push({ path, depth: depth + 1, key: undefined, text, type: "more", more: limit * 2 });
    }
  }
  visit(root, undefined, name, 0);
  return lines;
}
