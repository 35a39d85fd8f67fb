import { origin, type ReadArguments } from "@headwater/core";
import { DataElement } from "./binding";
import { patch } from "./patch";
import { type Book, getJson } from "./shelf";

export const book = origin(({ query, signal }: ReadArguments<string>) =>
  getJson<Book>(`/books/${query}`, signal),
);

// #region use
export class BookTitle extends DataElement {
  static observedAttributes = ["book"];

  readonly book = this.read(() => book.query(this.getAttribute("book")!));
  readonly rename = this.write(
    (title: string, { signal }) => patch(`/books/${this.getAttribute("book")}`, { title }, signal),
    { cleans: [book], waitForReload: true },
  );

  attributeChangedCallback(): void {
    this.requestUpdate();
  }

  render(): void {
    const title = this.book.status === "success" ? this.book.data.title : this.book.status;
    this.textContent = this.rename.pending ? "Saving…" : title;
  }
}
// #endregion
