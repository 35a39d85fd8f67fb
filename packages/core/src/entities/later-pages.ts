import { dependentsOfCell } from "../engine/cell";
import type { Cell } from "../engine/model";
import type { PageList } from "../lists/page-list";

/**
 * The pages that follow this one in any feed. When a page loses a row, a server that counts by
 * offset fills the gap from the next page, which would then show that row a second time.
 */
export const pagesAfter = (page: Cell): Cell[] =>
  dependentsOfCell(page).flatMap(({ derivation }) => {
    const pages = (derivation as PageList).held?.map(({ cell }) => cell) ?? [];
    return pages.includes(page) ? pages.slice(pages.indexOf(page) + 1) : [];
  });
