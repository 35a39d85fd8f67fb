import type { CSSProperties } from "react";
import type { Book } from "./library";

const HUES = [262, 350, 165, 28, 215];

export function Cover({ book }: { book: Book }) {
  const style = { "--hue": HUES[book.id % HUES.length] } as CSSProperties;
  return (
    <span className="cover" style={style} aria-hidden>
      {book.title.replace(/^The /, "")[0]}
    </span>
  );
}
