// Three columns of sentences don't fit on a phone. Each cell of such a table gets its column's
// heading as `data-label`, and the style sheet then shows a row as a list of labelled cells.
const LONGEST_SHORT_CELL = 60;

const textOf = ({ children }) => children.map(({ content }) => content).join("");

function label(tokens) {
  const cells = (type) =>
    tokens.flatMap((token, at) => (token.type === type ? [[token, textOf(tokens[at + 1])]] : []));
  const headings = cells("th_open").map(([, text]) => text);
  const body = cells("td_open");
  if (headings.length < 3 || body.every(([, text]) => text.length <= LONGEST_SHORT_CELL)) return;
  body.forEach(([cell], at) => cell.attrSet("data-label", headings[at % headings.length]));
}

export function tableLabels(markdown) {
  markdown.core.ruler.push("table-labels", ({ tokens }) => {
    let start;
    tokens.forEach(({ type }, at) => {
      if (type === "table_open") start = at;
      if (type === "table_close") label(tokens.slice(start, at));
    });
  });
}
