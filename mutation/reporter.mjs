// A Stryker reporter that passes on each mutant's result while the run goes on.
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { EventEmitter } from "node:events";

export const mutantResults = new EventEmitter();

export const strykerPlugins = [
  declareValuePlugin(PluginKind.Reporter, "each-result", {
    onMutantTested: (result) => void mutantResults.emit("result", result),
  }),
];
