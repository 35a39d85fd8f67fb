import { Provider } from "@data-provider/core";

const notes = new Map();

/** Notes about books, by `{ bookId }`. */
export class Notes extends Provider {
  get baseTags() {
    return "notes";
  }

  configMethod(options) {
    this._placeholder = options.placeholder;
  }

  readMethod() {
    return Promise.resolve(notes.get(this.queryValue.bookId) ?? this._placeholder);
  }

  write(text) {
    notes.set(this.queryValue.bookId, text);
    this.emit("written", text);
    this.cleanCache();
  }
}
