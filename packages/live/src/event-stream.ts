// The format of server-sent events: sections 9.2.5 and 9.2.6 of the HTML standard.

/** The fields before a blank line. They are an event only if there is `data`. */
export interface Block {
  name?: string;
  id?: string;
  data?: string;
}

/** Turns one response's bytes into blocks. A block that the response cuts short is never given. */
export class EventStreamParser {
  /** It takes one byte order mark off, and replaces bytes that aren't UTF-8. */
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #block: Block = {};
  #line = "";
  #afterCarriageReturn = false;

  constructor(private readonly onRetry: (ms: number) => void) {}

  /** How many characters are held of the unfinished block. */
  get size(): number {
    return this.#line.length + (this.#block.data?.length ?? 0);
  }

  /** The blocks that these bytes complete. A platform that has decoded them gives text. */
  push(bytes: Uint8Array | string): Block[] {
    const text =
      typeof bytes === "string"
        ? bytes
        : (this.#decoder ??= new TextDecoder()).decode(bytes, { stream: true });
    if (!text) return [];
    // A CR ends its line at once. If the next chunk starts with LF, that is the same line ending.
    const start = this.#afterCarriageReturn && text.startsWith("\n") ? 1 : 0;
    this.#afterCarriageReturn = text.endsWith("\r");
    const lines = text.slice(start).split(/\r\n?|\n/);
    lines[0] = this.#line + lines[0];
    this.#line = lines.pop()!;

    const blocks: Block[] = [];
    for (const line of lines) {
      if (line) this.#takeField(line);
      else {
        blocks.push(this.#block);
        this.#block = {};
      }
    }
    return blocks;
  }

  /** A comment is a field with no name, and is ignored like any unknown field. */
  #takeField(line: string): void {
    const colon = line.indexOf(":");
    const field = colon < 0 ? line : line.slice(0, colon);
    const value = line.slice(field.length + (line[colon + 1] === " " ? 2 : 1));
    const block = this.#block;
    if (field === "data") block.data = block.data === undefined ? value : `${block.data}\n${value}`;
    else if (field === "event") block.name = value;
    else if (field === "id" && !value.includes("\0")) block.id = value;
    else if (field === "retry" && /^\d+$/.test(value)) this.onRetry(+value);
  }
}
