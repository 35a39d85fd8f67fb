// Prints the compiler's messages about one file as JSON, under the repository's settings. The
// arguments are the file's path and, if it isn't on disk, its text. Inside Jest this is far slower.
const { join } = require("node:path");
const ts = require("typescript");

const [file, source = ts.sys.readFile(file)] = process.argv.slice(2);
const root = join(__dirname, "../../..");
const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(
  { ...config, include: [], files: [file] },
  ts.sys,
  root,
);
const host = ts.createCompilerHost(options);
host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
const program = ts.createProgram([file], options, host);
const found = program.getSemanticDiagnostics(program.getSourceFile(file));
console.log(
  JSON.stringify(
    found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ),
);
