// Links and headings of a Markdown page, as GitHub reads them. The site and its checks share these.
import { posix } from "node:path";

const FENCE = /^ *(`{3,})[^]*?^ *\1/gm;
const CODE_OR_LINK = new RegExp(
  `${FENCE.source}|\`[^\`\\n]*\`|(\\]\\(|^\\[[^\\]\\n]+\\]: +|\\b(?:src|srcset|href)=")([^\\s)"]+)`,
  "gm",
);

/** A heading's anchor. */
export const slugify = (heading) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** The anchors of a page's headings. A repeated one is numbered. */
export function anchorsOf(text) {
  const anchors = new Set();
  for (const [, heading] of text.replace(FENCE, "").matchAll(/^#{1,6} +(.+)$/gm)) {
    const slug = slugify(heading.replace(/\]\([^)]*\)/g, ""));
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/**
 * Calls `visit({ href, path, hash })` for each link of `page` that stays in the repository, and
 * puts what it returns in the link's place. `page` and `path` are relative to the repository's root.
 */
export const mapLinks = (text, page, visit) =>
  text.replace(CODE_OR_LINK, (whole, _fence, opening, href) => {
    if (!href || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return whole;
    const [, target, hash] = /^([^#]*)(.*)$/.exec(href);
    const from = target.startsWith("/") ? "." : posix.dirname(page);
    const path = target ? posix.join(from, decodeURI(target)).replace(/\/$/, "") : page;
    return opening + (visit({ href, path, hash }) ?? href);
  });
