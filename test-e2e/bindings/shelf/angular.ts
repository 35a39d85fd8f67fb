import { Component, input } from "@angular/core";
import { injectRead, injectWrite } from "@headwater/angular";
import { addBook, author, type Book, books } from "./providers";

// #region read
@Component({
  selector: "li[book]",
  template: `{{ book().title }}, by {{ writer.data()?.name }}`,
})
export class Row {
  readonly book = input.required<Book>();
  readonly writer = injectRead(() => author.query({ id: this.book().authorId }));
}

@Component({
  selector: "app-shelf",
  imports: [Row],
  template: `
    @let state = list.state();
    @if (state.status === "success") {
      <ul>
        @for (book of state.data; track book.id) {
          <li [book]="book"></li>
        }
      </ul>
    } @else if (state.status === "error") {
      <button [title]="state.error.message" (click)="list.refresh()">Try again</button>
    } @else {
      <p>Loading…</p>
    }
    <button [disabled]="add.pending()" (click)="add.run('Sanditon')">Add</button>
  `,
})
export class Shelf {
  readonly list = injectRead(() => books, { poll: 60_000 });
  readonly add = injectWrite(addBook, { cleans: [books] });
}
// #endregion
