import type { State } from "./state";

/** Any provider or selector of `Data`, whatever its class and query: the type for parameters. */
export interface Source<Data = unknown> {
  readonly id: string;
  readonly state: State<Data>;
  read(): Promise<Data>;
  cleanCache(options?: CleanOptions): void;
  cleanDependenciesCache(options?: CleanOptions): void;
}

/** The data that a provider gives. */
export type DataOf<P> = P extends { read(): Promise<infer Data> } ? Data : never;

export interface CleanOptions {
  /** Clean now, even inside a throttle window. */
  force?: boolean;
  /** For a selector's `cleanDependenciesCache`: dependencies to leave, with their descendants. */
  except?: readonly Source[];
}
