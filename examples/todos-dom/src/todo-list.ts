import {
  type activeTodos,
  deleteTodo,
  type Todo,
  toggleTodo,
} from "@headwater/example-todos/providers";
import { find } from "./find";

function fill(row: Element, todo: Todo): void {
  const checkbox = find<HTMLInputElement>("input", row);
  checkbox.checked = todo.completed;
  checkbox.onchange = () => toggleTodo(todo);
  find("span", row).textContent = todo.text;
  find("button", row).ariaLabel = `Delete ${todo.text}`;
  find("button", row).onclick = () => deleteTodo(todo);
}

/** Shows a list in a section, until the function that it returns is called. */
export function showList(section: HTMLElement, list: typeof activeTodos, empty: string) {
  const template = find("li", find<HTMLTemplateElement>("#todo").content);
  const parent = find("ul", section);
  // Rows are kept, so that a reload doesn't take the focus away.
  const rows = new Map<number, Element>();

  const unsubscribe = list.subscribe(({ data, loaded, error }) => {
    section.hidden = !data && !!error;
    section.ariaBusy = String(!loaded);
    Object.assign(find(".count", section), { hidden: !data, textContent: data?.length });
    const note = data ? empty : "Loading…";
    Object.assign(find(".empty", section), { hidden: !!data?.length, textContent: note });

    const ids = new Set(data?.map(({ id }) => id));
    for (const [id, row] of rows) if (!ids.has(id) && rows.delete(id)) row.remove();
    let next = parent.firstElementChild;
    for (const todo of data ?? []) {
      const row = rows.get(todo.id) ?? document.importNode(template, true);
      rows.set(todo.id, row);
      fill(row, todo);
      if (row === next) next = row.nextElementSibling;
      else parent.insertBefore(row, next);
    }
  });
  return () => {
    unsubscribe();
    section.hidden = true;
    parent.replaceChildren();
  };
}
