// Stryker mutates the name of a method such as `"~edit"() {}`, and then crashes, since no switch
// can stand there. These few mutants aren't run, and count as alive.
import { declareValuePlugin, PluginKind } from "@stryker-mutator/api/plugin";

function shouldIgnore(path) {
  const isMethod = path.parentPath?.isMethod() || path.parentPath?.isTSDeclareMethod();
  const isName = isMethod && path.key === "key" && !path.parent.computed;
  if (isName && path.isStringLiteral()) return "A method's name can't be switched";
}

export const quotedMethods = { shouldIgnore };

export const strykerPlugins = [
  declareValuePlugin(PluginKind.Ignore, "quoted-methods", quotedMethods),
];
