import { HeadwaterError, type Parser } from "@headwater/core";
import { isRecord, type Kind } from "./convert";

/** A Standard Schema of one record. */
export type Schema<Row = unknown> = Extract<Parser<Row>, { "~standard": unknown }>;

interface JsonSchema {
  type?: string | string[];
  anyOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  additionalProperties?: unknown;
}

/** How libraries describe an object's keys. Standard Schema itself doesn't. */
interface Described {
  "~standard": { jsonSchema?: { input(options: object): JsonSchema } };
  shape?: unknown;
  entries?: unknown;
}

function kindOf(schema: JsonSchema): Kind {
  const named = (schema.anyOf ?? [schema]).flatMap(({ type }) => type ?? "unknown");
  const types = new Set(named.map((type) => (type === "integer" ? "number" : type)));
  types.delete("null");
  return types.size === 1 ? ([...types][0] as Kind) : "unknown";
}

function jsonSchemaOf({ "~standard": standard }: Described): JsonSchema | undefined {
  try {
    // Without this option, Zod refuses a whole schema for one date in it.
    const libraryOptions = { unrepresentable: "any" };
    return standard.jsonSchema?.input({ target: "draft-2020-12", libraryOptions });
  } catch {
    return undefined;
  }
}

/** The fields of a schema, or `undefined` if it doesn't tell them. */
export function kindsOfSchema(schema: Schema): Map<string, Kind> | undefined {
  const described = schema as Described;
  const properties = jsonSchemaOf(described)?.properties;
  if (properties) {
    return new Map(Object.entries(properties).map(([name, each]) => [name, kindOf(each)]));
  }
  const members = described.shape ?? described.entries;
  if (isRecord(members)) return new Map(Object.keys(members).map((name) => [name, "unknown"]));
  return undefined;
}

/** Throws `INVALID_VALUE` if the schema refuses a field that is given. The server fills the rest. */
export async function checkGivenFields(schema: Schema, values: object, id: string): Promise<void> {
  const result = await schema["~standard"].validate(values);
  const fieldAt = (
    step: PropertyKey | { key: PropertyKey } | undefined,
  ): PropertyKey | undefined => (typeof step === "object" ? step.key : step);
  const issues = (result.issues ?? []).filter(({ path }) => {
    const field = fieldAt(path?.[0]);
    return field === undefined || Object.hasOwn(values, field);
  });
  const [first] = issues;
  if (!first) return;
  const field = fieldAt(first.path?.[0]);
  const message = field === undefined ? first.message : `"${String(field)}": ${first.message}`;
  throw new HeadwaterError("INVALID_VALUE", id, message, { field, issues });
}
