import { BREAKS as WRITES_BREAKS } from "../../packages/core/test/simulation/answers/breaks.mjs";
import { BREAKS as ENGINE_BREAKS } from "../../packages/core/test/simulation/breaks.mjs";
import { BREAKS as TABS_BREAKS } from "../../packages/persist/test/simulation/breaks.mjs";

/**
 * The simulations. Each lives in the `test/simulation` of its `home` package, or in a `folder` of that, and the files of its
 * breaks are relative to that package's `src`. `flag` selects it, and `total` and `steps` are its default length.
 */
export const ENGINE = {
  home: "core",
  flag: "",
  total: 1_000_000,
  steps: 40,
  breaks: ENGINE_BREAKS,
};
export const TABS = {
  home: "persist",
  flag: " --tabs",
  total: 200_000,
  steps: 16,
  breaks: TABS_BREAKS,
};
export const WRITES = {
  home: "core",
  folder: "answers/",
  flag: " --writes",
  total: 200_000,
  steps: 40,
  breaks: WRITES_BREAKS,
};
