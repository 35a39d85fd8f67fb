export type Author = { id: number; name: string };
export type Book = { id: number; title: string; authorId: number; year: number };
export type Todo = { id: number; text: string; completed: boolean };

/** The collections of the REST server. */
export interface RestData {
  authors: Author[];
  books: Book[];
  todos: Todo[];
}

/** A fresh copy of what the server starts with. */
export function sampleData(): RestData {
  return {
    authors: [
      { id: 1, name: "Jane Austen" },
      { id: 2, name: "Mary Shelley" },
      { id: 3, name: "Herman Melville" },
    ],
    books: [
      { id: 1, title: "Pride and Prejudice", authorId: 1, year: 1813 },
      { id: 2, title: "Emma", authorId: 1, year: 1815 },
      { id: 3, title: "Frankenstein", authorId: 2, year: 1818 },
      { id: 4, title: "The Last Man", authorId: 2, year: 1826 },
      { id: 5, title: "Moby-Dick", authorId: 3, year: 1851 },
    ],
    todos: [
      { id: 1, text: "Finish Emma", completed: true },
      { id: 2, text: "Return Frankenstein to the library", completed: false },
      { id: 3, text: "Start Moby-Dick", completed: false },
    ],
  };
}
