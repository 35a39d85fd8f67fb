import {
  activeTodos,
  addTodo,
  completedTodos,
  type Filter,
  filter,
  FILTERS,
  notice,
  progress,
  reloadTodos,
  setFilter,
  todos,
} from "@headwater/example-todos/providers";
import { find } from "./find";
import { showList } from "./todo-list";

progress.subscribe(({ data }) => {
  find(".progress").hidden = !data;
  if (!data) return;
  find(".progress span").textContent = `${data.done} of ${data.total} done`;
  Object.assign(find("progress"), { max: data.total || 1, value: data.done });
});

todos.subscribe(({ loading, error }) => {
  find("#load-failure").hidden = !error;
  find(".status").dataset.busy = String(loading);
  find(".status").textContent = loading ? "Loading from the server…" : "Shown with no framework";
});
find("#load-failure button").onclick = reloadTodos;

notice.subscribe(({ data }) => {
  Object.assign(find("#notice"), { hidden: !data?.message, textContent: data?.message });
});

const buttons = Object.entries(FILTERS).map(([value, textContent]) => {
  const onclick = () => setFilter(value as Filter);
  return Object.assign(document.createElement("button"), { value, textContent, onclick });
});
find(".filters").append(...buttons);

let shown: Filter | undefined;
let lists: (() => void)[] = [];
filter.subscribe(({ data }) => {
  if (data === shown) return;
  shown = data;
  for (const button of buttons) button.ariaPressed = String(button.value === shown);
  for (const hide of lists) hide();
  lists = [];
  if (shown && shown !== "completed") {
    lists.push(showList(find("#active"), activeTodos, "Nothing left to do."));
  }
  if (shown && shown !== "active") {
    lists.push(showList(find("#completed"), completedTodos, "Nothing completed yet."));
  }
});

find("form").onsubmit = async (event) => {
  event.preventDefault();
  const field = find<HTMLInputElement>("form input");
  const text = field.value.trim();
  if (!text) return;
  field.value = "";
  if (!(await addTodo(text))) field.value ||= text;
};
