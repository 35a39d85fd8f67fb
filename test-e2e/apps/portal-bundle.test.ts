import { bundleScript } from "../support/site";

/** Text that each helper's code holds, even when minified. */
const MARKS = {
  useStore: "invalid used",
  connect: "WrappedComponent",
  useUiState: "headwater-ui",
  useExpose: "headwater-exposed",
  useView: "terminate",
  logger: "groupCollapsed",
};

async function helpersIn(name) {
  const from = name === "logger" ? "@headwater/state" : "@headwater/state/react";
  const code = await bundleScript(
    `export { createState } from "@headwater/state"; export { ${name} } from "${from}";`,
    { minify: true, external: ["react"] },
  );
  return Object.keys(MARKS).filter((helper) => code.includes(MARKS[helper]));
}

test.each(Object.keys(MARKS))(
  "an app that imports %s ships no other state helper",
  async (name) => {
    expect(await helpersIn(name)).toEqual([name]);
  },
);
