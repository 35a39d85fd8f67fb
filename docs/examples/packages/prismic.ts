// #region readme
import { Prismic } from "@headwater/prismic";
// #endregion

// #region readme
const cms = new Prismic({ id: "cms", url: "https://my-repo.cdn.prismic.io/api/v2" });
const books = await cms.query({ documentType: "book", tags: ["novel"], all: true }).read();
// #endregion
