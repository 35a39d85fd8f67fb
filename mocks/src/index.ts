export {
  BookshelfServer,
  type ShelvedBook,
  startBookshelfServer,
} from "./bookshelf/bookshelf-server";
export { RestServer, type RestServerOptions, startRestServer } from "./rest/rest-server";
export { type Author, type Book, type RestData, sampleData, type Todo } from "./rest/sample-data";
export type { Session } from "./rest/sessions";
export type { Exchange, Handler, RecordedRequest, Reply } from "./server/exchange";
export { type FaultCounts, type Faults, seededRandom } from "./server/faults";
export type { Match } from "./server/match";
export { type Hold, MockServer, type ServerOptions, startServer } from "./server/mock-server";
export { type MockDocument, mockDocument, sampleDocuments } from "./prismic/documents";
export {
  PrismicServer,
  type PrismicServerOptions,
  startPrismicServer,
} from "./prismic/prismic-server";
export type { Conditions } from "./tracker/conditions";
export type { AppliedEdit, IssueChanges } from "./tracker/issue-store";
export {
  startTrackerServer,
  TrackerServer,
  type TrackerServerOptions,
} from "./tracker/tracker-server";
