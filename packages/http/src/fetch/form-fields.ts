import { isReactNative } from "../request/platform";
import { classOf } from "../request/request-body";

const MAX_DEPTH = 100;

type Field = [name: string, value: string | Blob];

/** In React Native, a form's file is an object such as `{ uri, name, type }`. */
const isNativeFile = (value: unknown): boolean =>
  isReactNative() &&
  /^(file|content|ph|assets-library|data):/.test((value as { uri?: string })?.uri ?? "");

/** A list, or an object that has no text of its own. */
export const isNested = (value: unknown): value is object =>
  Array.isArray(value) ||
  (classOf(value) === "Object" &&
    !isNativeFile(value) &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype));

/** A value as a multipart form holds it. */
export function valueOf(value: unknown): Field[1] {
  const kind = classOf(value);
  if (kind === "Date") return (value as Date).toISOString();
  if (kind === "Blob" || kind === "File" || isNativeFile(value)) return value as Blob;
  const isBytes = kind === "ArrayBuffer" || ArrayBuffer.isView(value);
  return isBytes ? new Blob([value as BlobPart]) : String(value);
}

/**
 * An object as a form's fields, named as axios names them: `a[b]` for a nested value, `a[]` for the
 * items of a flat list at the top, and `a{}` for JSON. `null` and `undefined` are left out.
 */
function formFields(data: object, encode = valueOf): Field[] {
  const fields: Field[] = [];
  function add(name: string, value: unknown, depth: number): void {
    if (value == null) return;
    if (depth > MAX_DEPTH) throw new TypeError("The form has a cycle, or is over 100 levels deep");
    const stem = name.replace(/\[]$/, "");
    const isList = Array.isArray(value) && (stem !== name || !value.some(isNested));
    if (!depth && typeof value === "object" && name.endsWith("{}")) {
      fields.push([name, JSON.stringify(value)]);
    } else if (!depth && (isList || classOf(value) === "FileList")) {
      for (const item of value as unknown[]) add(`${stem}[]`, item, 1);
    } else if (isNested(value)) {
      for (const [key, item] of Object.entries(value)) add(`${name}[${key}]`, item, depth + 1);
    } else fields.push([name, encode(value)]);
  }
  for (const [name, value] of Object.entries(data)) add(name, value, 0);
  return fields;
}

/** An object as `multipart/form-data`. */
export function toFormData(data: object): FormData {
  const form = new FormData();
  for (const [name, value] of formFields(data)) form.append(name, value);
  return form;
}

/** An object as `application/x-www-form-urlencoded`, in which bytes are written in Base64. */
export function toUrlEncoded(data: object): string {
  const fields = formFields(data, (value) => {
    if (ArrayBuffer.isView(value)) {
      const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
      return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    }
    const text = valueOf(value);
    if (typeof text === "string") return text;
    throw new TypeError("A file needs the content type multipart/form-data");
  });
  return `${new URLSearchParams(fields as string[][])}`;
}
