import { text as readText } from "node:stream/consumers";
import { createScope, origin } from "@headwater/core";
import { streamData } from "@headwater/react/server";

const note = origin(() => "", { id: "note" });

// Each page is cut at "|", where data arrives. Its script is expected at "^", if anywhere.
test.each([
  // Before the first start tag, or else at the end.
  "|^<p>a</p><p>b</p>",
  "<p>a|</p>^<p>b</p>",
  "<p>|1 < 2</p>^",
  "a^<|p>",
  "a^<di|v>",
  "|1 <2 ^<b>",
  // Not in a comment or a declaration.
  "|<!-- > <b> -->^<b>",
  "<!-|- > <b> -->^<b>",
  "<!-- a -|->^<b>",
  "<!-- a --!|>^<b>",
  "|<!-->^<b>-->",
  "|<![<b>]^<b>",
  // Not in an attribute.
  '<p a="|><b>">^<b>',
  '<p a="b|><b>">^<b>',
  "<p a='|><b>'>^<b>",
  '<p a= "|><b>">^<b>',
  '<p a=b c="|><b>">^<b>',
  `<p a="b"'|>^<b>`,
  `<p a='b'"|>^<b>`,
  '<p a=b"|>^<b>',
  '<p a=bc"|>^<b>',
  '<p a=b="|>^<b>',
  // Not in raw text, nor where it would be inert.
  "<style>|<b></styles><b></style>^<b>",
  "<style></sty|le>^<b>",
  '<style>|</style ">^<b>',
  "<script/>|<b></script>^<b>",
  "<template>|<b></b><b></template>^<b>",
  "<svg>|<svg/><g></g></svg>^<b>",
  "<svg a=b/>|<g></svg>^<b>",
  "<svg a>|<g></svg>^<b>",
  "<svg><|g></svg>^<b>",
  "<svg/>|^<b>",
  "<math/>|^<b>",
  // Not where the parser or React would lose its place.
  "|<html><head><link></head><meta>^<body>",
  // Names are matched whole.
  "<my-title>|^<b>",
  "<title-bar>|^<b>",
  "<thead>|^<tr>",
  "<header>|^<b>",
  "|^<thead><tr>",
  "|^<header><b>",
  // Nowhere, in a page that was cut short.
  "<svg>|<g>",
  '<p a="|b',
  "<p |a",
])("%s", async (page) => {
  const scope = createScope();
  const transform = streamData(scope);
  const output = readText(transform);
  const [before, after] = page.replace("^", "").split("|");
  await new Promise((resolve) => transform.write(before, resolve));
  scope.get(note).setData("a");
  transform.end(after);
  const sent = (await output).replace(/<script>document\.currentScript.*?<\/script>/, "^");
  expect(sent).toBe(page.replace("|", ""));
});
