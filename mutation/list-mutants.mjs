// Which mutants there are, so that a run can choose among them before Stryker starts.
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { rangeOf } from "./mutant.mjs";
import { quotedMethods } from "./quoted-methods.mjs";

const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

function isWithin(lines, { start, end }) {
  const [first, last] = lines.split("-").map(Number);
  return first <= start.line + 1 && end.line + 1 <= last;
}

/** The mutants of each target's `file`, or of its `range` of lines. `sources` has their text. */
export async function listMutants(targets, sources) {
  const files = [...sources].map(([name, content]) => ({ name, content, mutate: true }));
  const options = { plugins: null, excludedMutations: [], ignorers: [quotedMethods] };
  const { mutants } = await new Instrumenter(SILENT).instrument(files, options);
  return mutants
    .filter(({ fileName, location }) =>
      targets.some(({ file, range }) => file === fileName && (!range || isWithin(range, location))),
    )
    .map(({ fileName: file, location, replacement }) => ({
      file,
      range: rangeOf(location),
      replacement,
    }));
}
