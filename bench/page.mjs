// The React scenario, as it runs in Chromium. The bundler points "library" at one of libraries/.
import { family } from "library";
import { createElement, useLayoutEffect } from "react";
import { createRoot } from "react-dom/client";

const keyOf = (id) => ({ id, page: id % 10 });

/** Ms until `size` reading components all show their data, and the renders that one update costs. */
window.measure = async (size) => {
  const {
    useItem,
    set,
    wrap = (element) => element,
  } = family(async ({ id }) => ({ text: `${id};` }));
  let renders = 0;
  let waiting = size;
  let done;

  function Item({ id }) {
    const text = useItem(keyOf(id))?.text;
    renders++;
    useLayoutEffect(() => {
      if (text && !--waiting) done();
    }, [text]);
    return createElement("span", null, text);
  }
  const shown = (work) => new Promise((resolve) => ((done = resolve), work()));
  const rest = () => new Promise((resolve) => setTimeout(resolve, 100));

  const ids = Array.from({ length: size }, (_, id) => id);
  const rows = ids.map((id) => createElement(Item, { key: id, id }));
  const container = document.body.appendChild(document.createElement("div"));
  // Layout costs every library the same, and would drown the difference.
  container.hidden = true;
  const start = performance.now();
  await shown(() => createRoot(container).render(wrap(rows)));
  const mount = performance.now() - start;
  if (container.textContent !== `${ids.join(";")};`) throw new Error("wrong text after mounting");

  await rest();
  renders = 0;
  waiting = 1;
  await shown(() => set(keyOf(0), { text: "changed;" }));
  await rest();
  if (!container.textContent.startsWith("changed;1;"))
    throw new Error("wrong text after an update");
  return { mount, renders };
};
