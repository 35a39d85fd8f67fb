import { Component, input } from "@angular/core";
import { injectRead } from "@headwater/angular";
import { books } from "./providers";

@Component({
  selector: "app-found",
  template: `@for (book of found.data(); track book.id) {
    <p>{{ book.title }}</p>
  }`,
})
export class Found {
  readonly text = input.required<string>();
  readonly found = injectRead(() => books.query({ text: this.text() }), { keepPrevious: true });
}
