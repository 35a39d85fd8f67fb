import type { StandardSchemaV1 } from "@standard-schema/spec";
import { HeadwaterError } from "./errors";

/** A Standard Schema (Zod, Valibot, ArkType), or a function that checks and converts a result. */
export type Parser<Data, Raw = unknown> =
  StandardSchemaV1<unknown, Data> | ((raw: Raw) => Data | PromiseLike<Data>);

/** The data that a parser gives. */
export type Parsed<P> = P extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<P>
  : P extends (raw: never) => infer Data
    ? Awaited<Data>
    : never;

/** Runs `raw` through a parser. Either kind of refusal becomes `INVALID_DATA`. */
export async function parseData<Data>(
  parser: Parser<Data>,
  raw: unknown,
  providerId: string,
): Promise<Data> {
  let issues: readonly StandardSchemaV1.Issue[];
  let cause: unknown;
  try {
    if (!("~standard" in parser)) return await parser(raw);
    const result = await parser["~standard"].validate(raw);
    if (!result.issues) return result.value;
    issues = result.issues;
  } catch (error) {
    cause = error;
    issues = (error as { issues?: typeof issues } | undefined)?.issues ?? [{ message: `${error}` }];
  }
  const first = issues[0];
  const path = first?.path?.map((step) => String(typeof step === "object" ? step.key : step));
  const message = `${first?.message}${path?.length ? ` at ${path.join(".")}` : ""}`;
  throw new HeadwaterError("INVALID_DATA", providerId, message, { issues, cause });
}
