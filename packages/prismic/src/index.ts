export { Prismic, type PrismicOptions } from "./prismic";
export type { PrismicQuery } from "./search-params";
