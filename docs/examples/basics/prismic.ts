// #region basics
import { Prismic } from "@headwater/prismic";
// #endregion

export async function readBooks(url: string) {
  // #region basics
  const cms = new Prismic({ id: "cms", url }); // https://<repository>.cdn.prismic.io/api/v2
  const books = cms.query({ documentType: "book" });

  const newest = await books.query({ orderings: "my.book.year desc", all: true }).read();
  const [emma] = await books.query({ uid: "emma" }).read();
  // #endregion
  return { newest, emma };
}
