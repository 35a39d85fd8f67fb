/** A document, with the members that searches use. */
export interface MockDocument {
  id: string;
  uid: string | null;
  type: string;
  tags: string[];
  lang: string;
  data: Record<string, unknown>;
}

/** A document with defaults for all but its id and type. */
export const mockDocument = (
  given: Pick<MockDocument, "id" | "type"> & Partial<MockDocument>,
): MockDocument => ({ uid: null, tags: [], lang: "en-us", data: {}, ...given });

/** Three books and an author in English, and one book in French. */
export function sampleDocuments(): MockDocument[] {
  const book = (id: string, uid: string, title: string, year: number, tags: string[]) =>
    mockDocument({ id, uid, type: "book", tags, data: { title, year } });
  return [
    book("B1", "emma", "Emma", 1815, ["novel", "comedy"]),
    book("B2", "persuasion", "Persuasion", 1817, ["novel"]),
    book("B3", "lady-susan", "Lady Susan", 1871, ["comedy"]),
    mockDocument({ id: "A1", uid: "austen", type: "author", data: { name: "Jane Austen" } }),
    { ...book("B4", "la-famille-elliot", "La Famille Elliot", 1821, ["novel"]), lang: "fr-fr" },
  ];
}
