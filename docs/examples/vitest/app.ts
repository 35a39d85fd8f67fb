export { books } from "../guides/library";
export { BookCount } from "../guides/loading";
export { AddBook } from "../guides/saving";
export { authors, shelf } from "../guides/joins";
