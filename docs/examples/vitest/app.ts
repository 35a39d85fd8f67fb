export { books } from "../guides/library";
export { BookCount } from "../guides/loading";
export { AddBook } from "../guides/saving";
export { authors, shelf } from "../guides/joins";
export { session } from "../guides/session";
export { routes } from "../guides/sign-in";
