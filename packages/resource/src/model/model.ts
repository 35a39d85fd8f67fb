import { HeadwaterError, parseData } from "@headwater/core";
import { convert, isRecord, type Kind, toStored, UNFIT } from "./convert";
import type { Fields, Id } from "./fields";
import type { Relation, Relations } from "./relations";
import { checkGivenFields, kindsOfSchema, type Schema } from "./schema";

/** A record, as our own functions see it. */
export type Row = Record<string, unknown>;

const KINDS = ["string", "number", "boolean", "date", "array", "object"];

const show = (value: unknown): string =>
  typeof value === "string"
    ? JSON.stringify(value.slice(0, 50))
    : isRecord(value)
      ? "an object"
      : String(value);

/** What a resource knows of its records' shape. It holds no data, so all scopes share it. */
export class Model {
  readonly relations: ReadonlyMap<string, Relation>;
  readonly #schema: Schema | undefined;
  readonly #required: string[] = [];
  /** `undefined` for a schema that doesn't list its fields. */
  readonly #kinds: Map<string, Kind> | undefined;

  constructor(
    readonly name: string,
    { fields, schema, relations }: { fields?: Fields; schema?: Schema; relations?: Relations },
    /** The model at the other end of a relation. */
    readonly modelOf: (relation: Relation) => Model,
  ) {
    if (!fields === !schema?.["~standard"]) {
      throw this.error("INVALID_OPTIONS", "give either fields or schema, a Standard Schema");
    }
    this.#schema = schema;
    this.#kinds = fields ? this.#kindsOf(fields) : kindsOfSchema(schema!);
    this.relations = new Map(Object.entries(relations ?? {}));
    for (const [as, relation] of this.relations) {
      if (typeof relation?.foreignKey !== "string" || this.#kinds?.has(as)) {
        const problem = "must be a belongsTo or hasMany with a foreign key, and not also a field";
        throw this.error("INVALID_OPTIONS", `the relation "${as}" ${problem}`);
      }
    }
  }

  #kindsOf(fields: Fields): Map<string, Kind> {
    const kinds = new Map<string, Kind>();
    for (const [name, field] of Object.entries(fields)) {
      const type = typeof field === "function" ? field : field?.optional;
      // The `Date` of a test's fake timers has another name.
      const kind = type === Date ? "date" : `${type?.name}`.toLowerCase();
      if (!KINDS.includes(kind)) {
        const types = "String, Number, Boolean, Date, Array or Object";
        throw this.error("INVALID_OPTIONS", `the field "${name}" must be ${types}`);
      }
      kinds.set(name, kind as Kind);
      if (type === field) this.#required.push(name);
    }
    return kinds;
  }

  error(code: string, message: string, extra?: object): HeadwaterError {
    return new HeadwaterError(code, this.name, message, extra);
  }

  get #foreignKeys(): Relation[] {
    return [...this.relations.values()].filter(({ many }) => !many);
  }

  /** A field's kind. Throws `UNKNOWN_FIELD`. An undeclared foreign key has its target's id's. */
  kindOf(field: string): Kind {
    const kind = this.#kinds?.get(field);
    if (kind || !this.#kinds || field === "id") return kind ?? "unknown";
    const relation = this.#foreignKeys.find(({ foreignKey }) => foreignKey === field);
    if (relation) return this.modelOf(relation).kindOf("id");
    const keys = this.#foreignKeys.map(({ foreignKey }) => foreignKey);
    const known = [...new Set(["id", ...this.#kinds.keys(), ...keys])].join(", ");
    throw this.error("UNKNOWN_FIELD", `"${field}" is not one of ${known}`, { field });
  }

  /** A value from the app as its field's type. Throws `INVALID_VALUE`. */
  fieldValue(field: string, given: unknown): unknown {
    const kind = this.kindOf(field);
    const value = convert(kind, given);
    if (value !== UNFIT) return value;
    const message = `"${field}" takes ${kind} values, but got ${show(given)}`;
    throw this.error("INVALID_VALUE", message, { field });
  }

  idOf(given: unknown): Id {
    const id = this.fieldValue("id", given);
    if ((typeof id === "string" && id) || Number.isFinite(id)) return id as Id;
    throw this.error("INVALID_VALUE", `an id is needed, but got ${show(given)}`, { field: "id" });
  }

  /** What the app wants written, converted, without `undefined` values and included relations. */
  valuesOf(given: unknown): Row {
    if (!isRecord(given)) throw this.error("INVALID_VALUE", `${show(given)} is not a record`);
    const isForm = Object.prototype.toString.call(given) === "[object FormData]";
    const entries = isForm ? [...(given as unknown as FormData)] : Object.entries(given);
    return Object.fromEntries(
      entries
        .filter(([field, value]) => value !== undefined && !this.relations.has(field))
        .map(([field, value]) => [field, this.fieldValue(field, value)]),
    );
  }

  /** Values as an adapter takes them, once the schema has passed them. */
  async toStored(values: Row): Promise<Row> {
    const entries = Object.entries(values);
    if (this.#schema) {
      // A strict schema would refuse an id or a foreign key that it doesn't declare.
      const declared = entries.filter(([field]) => this.#kinds?.has(field) ?? true);
      await checkGivenFields(this.#schema, Object.fromEntries(declared), this.name);
    }
    return Object.fromEntries(entries.map(([field, value]) => [field, toStored(value)]));
  }

  /** Records from an adapter as the app sees them. Throws `INVALID_DATA`. */
  async rowsOf(stored: unknown): Promise<Row[]> {
    if (!Array.isArray(stored) || !stored.every(isRecord)) {
      throw this.error("INVALID_DATA", "the adapter's answer doesn't hold records");
    }
    const schema = this.#schema;
    if (!schema) return stored.map((record) => this.#convert(record));
    const links = ["id", ...this.#foreignKeys.map(({ foreignKey }) => foreignKey)];
    return Promise.all(
      stored.map(async (record) => {
        // A schema drops keys that it doesn't declare, and these must stay.
        const kept = Object.entries(record).filter(([field]) => links.includes(field));
        const parsed = (await parseData(schema, record, this.name)) as Row;
        return { ...Object.fromEntries(kept), ...parsed };
      }),
    );
  }

  /** Whether a row from `rowsOf` has all that it must. A schema has seen to that already. */
  isWhole(row: Row): boolean {
    return this.#required.every((field) => Object.hasOwn(row, field));
  }

  #convert(record: Row): Row {
    const row = { ...record };
    for (const [field, kind] of this.#kinds!) {
      if (!Object.hasOwn(row, field) || (row[field] = convert(kind, row[field])) !== UNFIT)
        continue;
      const message = `"${field}" of record ${show(record.id)} is ${show(record[field])}, not of type ${kind}`;
      throw this.error("INVALID_DATA", message, { issues: [{ message, path: [field] }] });
    }
    return row;
  }
}
