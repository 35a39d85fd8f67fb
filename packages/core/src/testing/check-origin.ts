import { HeadwaterError } from "@headwater/core";
import { cachingChecks } from "./caching-checks";
import { cancellationChecks } from "./cancellation-checks";
import { queryChecks } from "./query-checks";
import { scopeChecks } from "./scope-checks";
import type { Subject } from "./subject";
import { Trial } from "./trial";

export interface CheckOriginOptions {
  /** Ms to wait for any one step before a check fails. Default: 5000. */
  timeout?: number;
}

/** The names of the checks that passed, and of those that the subject had no controls for. */
export interface ConformanceReport {
  passed: string[];
  skipped: string[];
}

/** One entry of the `failures` of a `CONFORMANCE_FAILED` error. */
export interface CheckFailure {
  check: string;
  error: unknown;
}

function assertSubject(subject: Partial<Subject<unknown>> | undefined): void {
  const { provider, queries, change } = subject ?? {};
  if (provider?.query && queries?.length === 2 && typeof change === "function") return;
  const message = "checkOrigin's setup must give a provider, two queries and a change function";
  throw new HeadwaterError("INVALID_OPTIONS", provider?.id, message);
}

/**
 * Checks that an origin caches, takes queries, keeps scopes apart and cancels as the engine expects.
 * `setup` is called for each check, with an unused id. If any fails, this rejects with
 * `CONFORMANCE_FAILED`, so it works under any test runner, or none.
 *
 * @example
 * await checkOrigin(({ id }) => {
 *   const words = { en: "hello", fr: "salut" };
 *   return {
 *     provider: new Greeting({ id, words }),
 *     queries: [{ lang: "en" }, { lang: "fr" }],
 *     change: () => (words.en = "hi"),
 *   };
 * });
 */
export async function checkOrigin<Query>(
  setup: (args: { id: string }) => Subject<Query> | PromiseLike<Subject<Query>>,
  { timeout = 5000 }: CheckOriginOptions = {},
): Promise<ConformanceReport> {
  const report: ConformanceReport = { passed: [], skipped: [] };
  const failures: CheckFailure[] = [];
  for (const check of [...cachingChecks, ...queryChecks, ...scopeChecks, ...cancellationChecks]) {
    const id = `conformance-${Math.random().toString(36).slice(2)}`;
    const subject = (await setup({ id })) as unknown as Subject<unknown>;
    assertSubject(subject);
    const trial = new Trial(subject, timeout);
    try {
      if (check.needs && !subject[check.needs]) report.skipped.push(check.name);
      else {
        await check.run(trial);
        report.passed.push(check.name);
      }
    } catch (error) {
      failures.push({ check: check.name, error });
    } finally {
      await trial.end();
    }
  }
  if (!failures.length) return report;
  const lines = failures.map(
    ({ check, error }) => `\n- ${check}\n    ${(error as Error | undefined)?.message ?? error}`,
  );
  const message = `the origin failed ${failures.length} of its checks${lines.join("")}`;
  throw new HeadwaterError("CONFORMANCE_FAILED", undefined, message, { failures });
}
