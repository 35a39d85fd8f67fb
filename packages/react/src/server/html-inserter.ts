// A stream's chunks end anywhere: in a tag, a comment, a script or a character. This follows just
// enough of HTML's syntax to know where a script would run and leave the page as it was.

/** Their content is text to the parser, up to their end tag. */
const RAW = /^(script|style|textarea|title|noscript|iframe|noembed|noframes|xmp)$/;
/** In these a script is inert or is parsed differently, or would hold up the styles. */
const CLOSED = /^(head|template|svg|math|colgroup)$/;
/** A script before one of these would make the parser, or React, lose its place. */
const NOT_BEFORE = /^(html|head|meta|template|col)$/;
/** "<", "</", "<!" or "<!-", and as much of a name as has come. */
const OPENING = /<(?:!--|!-?|\/?(?:[a-z][^\s/>]*)?)/iy;

type Mode = "text" | "tag" | "value" | "unquoted" | "skip";

/** Passes HTML on, with what `take` gives put before a start tag: at most once for each piece. */
export class HtmlInserter {
  readonly #take: () => string;
  #mode: Mode = "text";
  /** The end of the last piece, where it can't be judged without the next. */
  #held = "";
  /** The start tag that is being read, or `""` in any other tag. */
  #tag = "";
  #afterSlash = false;
  /** How many `CLOSED` elements are open. */
  #closed = 0;
  /** In "skip" mode: what ends it, how long that can be, and the mode that follows. */
  #until!: [end: RegExp, length: number, next: Mode];

  constructor(take: () => string) {
    this.#take = take;
  }

  write(piece: string): string {
    const html = this.#held + piece;
    let insertAt = -1;
    let at = 0;
    this.#held = "";
    while (at < html.length && !this.#held) {
      if (this.#mode === "skip") at = this.#skip(html, at);
      else if (this.#mode !== "text") this.#readInTag(html[at++]!);
      else {
        const start = html.indexOf("<", at);
        if (start < 0) break;
        const wasOpen = !this.#closed;
        at = this.#open(html, start);
        if (insertAt < 0 && wasOpen && this.#tag && !NOT_BEFORE.test(this.#tag)) insertAt = start;
      }
    }
    const ready = html.slice(0, html.length - this.#held.length);
    return insertAt < 0 ? ready : ready.slice(0, insertAt) + this.#take() + ready.slice(insertAt);
  }

  /** The rest of the page, with a last insertion unless the page was cut short. */
  end(): string {
    return this.#held || (this.#mode === "text" && !this.#closed ? this.#take() : "");
  }

  #open(html: string, start: number): number {
    OPENING.lastIndex = start;
    const opening = OPENING.exec(html)![0].toLowerCase();
    const end = OPENING.lastIndex;
    this.#tag = "";
    if (end === html.length) this.#held = html.slice(start);
    else if (opening === "<!--") {
      this.#skipTo(/--!?>/g, 4, "text");
      // The dashes that open a comment may also close it.
      return end - 2;
    } else if (opening[1] === "!") this.#skipTo(/>/g, 1, "text");
    else if (/[a-z]/.test(opening)) {
      this.#mode = "tag";
      if (opening[1] !== "/") this.#tag = opening.slice(1);
      else if (this.#closed && CLOSED.test(opening.slice(2))) this.#closed--;
    }
    return end;
  }

  #readInTag(character: string): void {
    const isSpace = character <= " ";
    if (character === ">") this.#endTag();
    else if (this.#mode === "tag") this.#mode = character === "=" ? "value" : "tag";
    else if (this.#mode === "unquoted") this.#mode = isSpace ? "tag" : "unquoted";
    else if (character === '"') this.#skipTo(/"/g, 1, "tag");
    else if (character === "'") this.#skipTo(/'/g, 1, "tag");
    else if (!isSpace) this.#mode = "unquoted";
    this.#afterSlash = character === "/" && this.#mode === "tag";
  }

  #endTag(): void {
    const tag = this.#tag;
    this.#mode = "text";
    // Only SVG and MathML have elements that close themselves.
    if (this.#afterSlash && (this.#closed || tag === "svg" || tag === "math")) return;
    if (CLOSED.test(tag)) this.#closed++;
    else if (RAW.test(tag)) {
      this.#tag = "";
      this.#skipTo(new RegExp(`</${tag}(?=[\\s/>])`, "gi"), tag.length + 3, "tag");
    }
  }

  #skipTo(end: RegExp, length: number, next: Mode): void {
    this.#mode = "skip";
    this.#until = [end, length, next];
  }

  #skip(html: string, at: number): number {
    const [end, length, next] = this.#until;
    end.lastIndex = at;
    if (end.test(html)) {
      this.#mode = next;
      return end.lastIndex;
    }
    // Only what could begin the end is held, so that no character is cut in two.
    const tail = html.slice(Math.max(at, html.length - length + 1));
    this.#held = /[<-][ -~]*$/.exec(tail)?.[0] ?? "";
    return html.length;
  }
}
