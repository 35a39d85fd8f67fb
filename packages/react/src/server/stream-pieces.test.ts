import { text as readText } from "node:stream/consumers";
import { createScope, origin } from "@headwater/core";
import { streamData } from "@headwater/react/server";

const note = origin(() => "", { id: "note" });

// Each page comes a byte at a time, with new data before every byte. A script is expected at each "^".
test.each([
  "^<p>é😀</p>^<b>^",
  "<!doctype html><!-- <b> - -- 😀 -->^<b>^",
  "^<style>a<b>😀</sty </style>^<b>^",
  "^<textarea><b></TEXTAREA\n>^<b>^",
  `^<p a="<b>" c='<b>' d=e>^<b>^`,
  "<html><head><title><b></title></head>^<body>^",
  "^<math><mi></mi></math>^<svg/>^<math/>^<b>^",
  "^<table>^<colgroup><col></colgroup>^<tr>^",
  "^<p>a</di",
  "^<style>a</sty",
])("a page that is cut at every byte comes out whole: %j", async (page) => {
  const scope = createScope();
  const transform = streamData(scope);
  const output = readText(transform);
  let count = 0;
  for (const byte of Buffer.from(page.replaceAll("^", ""))) {
    scope.get(note).setData(count++);
    await new Promise((resolve) => transform.write(Buffer.of(byte), resolve));
  }
  scope.get(note).setData(count);
  transform.end();
  expect((await output).replace(/<script>document\.currentScript.*?<\/script>/g, "^")).toBe(page);
});
