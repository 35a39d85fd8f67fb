// Inputs for the tests that fuzz what we parse.
import fc from "fast-check";

/** `FUZZ_SEED` and `FUZZ_SCALE` make other and longer runs. */
export const runs = (count: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
});

/** Names that an object inherits, and text that means something to a page or a parser. */
export const awkwardText = fc.constantFrom(
  ...["__proto__", "constructor", "prototype", "toString", "then", "toJSON", "length", "0", ""],
  ...["</script>", "<!--", "\u2028", "\ud800", "\0", '"', "\\", "[-7,9]", "Entries", "é𝄞"],
);

const key = fc.oneof(awkwardText, fc.string({ maxLength: 3 }));

/** Whatever `serialize` keeps. */
export const anyData: fc.Arbitrary<unknown> = fc.letrec((tie) => {
  const pairs = fc.array(fc.tuple(key, tie("data")), { maxLength: 3 });
  return {
    data: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(key, fc.double(), fc.bigInt(), fc.constantFrom(undefined, null, true, /<a/g)),
      fc.date({ noInvalidDate: true }),
      fc.sparseArray(tie("data"), { maxLength: 50, maxNumElements: 3 }),
      pairs.map((entries) => Object.fromEntries(entries)),
      pairs.map((entries) => new Map(entries)),
      pairs.map((entries) => new Set(entries.map(([, value]) => value))),
    ),
  };
}).data;

const edgeNumber = fc.constantFrom(0, -1, 0.5, 2 ** 32, 2 ** 43, 2 ** 53, 1e308, -1e308);

/** One item of a text's `value`, where numbers in containers refer to other items. */
function item(count: number): fc.Arbitrary<unknown> {
  const reference = fc.integer({ min: -7, max: count });
  const tag = fc.constantFrom(
    ...["Date", "Set", "Map", "RegExp", "Object", "BigInt", "null", "Entries", "URL"],
    ...["ArrayBuffer", "Uint8Array", "__proto__", "constructor"],
  );
  return fc.oneof(
    edgeNumber,
    fc.oneof(awkwardText, fc.constantFrom(null, true)),
    fc.array(reference, { maxLength: 3 }),
    fc.array(fc.tuple(key, reference), { maxLength: 3 }).map(Object.fromEntries),
    fc
      .tuple(tag, fc.array(fc.oneof(reference, awkwardText), { maxLength: 3 }))
      .map((all) => all.flat()),
    fc.constantFrom([-7, 3], [-7, 2 ** 32 - 1], [-7, 2 ** 32 - 1, 5, 0]),
  );
}

/** Valid JSON in the shape of `serialize`'s, with items replaced, or references turned elsewhere. */
function rewired(text: string): fc.Arbitrary<string> {
  const start = text.indexOf('{"version":1,"value":');
  const count = JSON.parse(text.slice(start)).value.length;
  const change = fc.tuple(
    fc.nat(count - 1),
    fc.oneof(item(count), fc.record({ turn: fc.nat(9), to: fc.nat(count - 1) })),
  );
  return fc.array(change, { minLength: 1, maxLength: 2 }).map((changes) => {
    const { value } = JSON.parse(text.slice(start));
    for (const [at, put] of changes as [number, { turn?: number; to?: number }][]) {
      if (put?.turn === undefined) value[at] = structuredClone(put);
      else if (typeof value[at] === "object" && value[at]) {
        const names = Object.keys(value[at]);
        if (names.length) value[at][names[put.turn % names.length]!] = put.to;
      }
    }
    return text.slice(0, start) + JSON.stringify({ version: 1, value });
  });
}

/** A valid text that is cut short or has characters changed, or junk in its place. */
export function garbled(text: string): fc.Arbitrary<string> {
  const at = fc.nat(text.length);
  const syntax = fc.constantFrom("0", "-1", "1e999", '"__proto__"', "[]", "{}", "null", ",", "\n");
  const put = fc.oneof(syntax, awkwardText);
  return fc.oneof(
    at.map((end) => text.slice(0, end)),
    {
      weight: 3,
      arbitrary: fc
        .tuple(at, fc.nat(6), put)
        .map(([from, cut, part]) => text.slice(0, from) + part + text.slice(from + cut)),
    },
    fc.oneof(fc.string({ unit: "binary" }), fc.json({ maxDepth: 2 })),
  );
}

/** As `garbled`, for a text that ends in one from `serialize`. Most still parse as JSON. */
export const damaged = (text: string): fc.Arbitrary<string> =>
  fc.oneof(garbled(text), { weight: 3, arbitrary: rewired(text) });

/** Fails each test of the file that leaves a built-in prototype changed. */
export function guardPrototypes(): void {
  const guarded = [Object, Array, Function, Map, Set, String].flatMap((kind) => [
    kind,
    kind.prototype,
  ]);
  const picture = () =>
    guarded.flatMap((each) => [
      Object.getPrototypeOf(each),
      ...Reflect.ownKeys(each).flatMap((name) => [
        name,
        Reflect.getOwnPropertyDescriptor(each, name)!.value,
      ]),
    ]);
  const before = picture();
  afterEach(() => {
    const after = picture();
    expect([after.length, after.findIndex((each, at) => !Object.is(each, before[at]))]).toEqual([
      before.length,
      -1,
    ]);
  });
}
