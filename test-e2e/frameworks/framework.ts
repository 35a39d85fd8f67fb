/** What the script must be told of one of the apps that are built on examples/bookshelf. */
export interface Framework {
  /** The app's folder in examples/. */
  name: string;
  /** The arguments of `node` that build it, in that folder. */
  build: string[];
  /** Those that serve the build. */
  start(port: number): string[];
  /** Those that start its development server. */
  dev(port: number): string[];
  /** For a server that opens its port before it serves: a path that must answer before a test. */
  readyPath?: string;
  env?: Record<string, string>;
  /** Runs in the page: whether the framework has taken over the server's HTML. */
  isHydrated(): unknown;
  /** It sends the status 200 before it has read anything, and a failure's page or redirect later. */
  streamsFailures?: boolean;
  /** Lines of the server's stderr, or of the browser's console, that are no fault. */
  expectedLogs?: RegExp;
}
