/** A change event of an `input`, `select` or `textarea`, from React or the DOM. */
export interface InputChange {
  readonly target: {
    readonly name?: string;
    readonly type?: string;
    readonly value: string;
    readonly checked?: boolean;
    readonly selectedOptions?: ArrayLike<{ readonly value: string }>;
  };
}

/**
 * What a field now holds, in the kind of its `initial` value: a checkbox over a list adds or removes
 * its value, and a field that began as a number gives a number wherever its text is one.
 */
export function inputValue({ target }: InputChange, current: unknown, initial: unknown): unknown {
  const { type, value, checked, selectedOptions } = target;
  if (type === "checkbox") {
    if (!Array.isArray(current)) return checked;
    const others = current.filter((each) => `${each}` !== value);
    return checked ? [...others, value] : others;
  }
  if (type === "select-multiple") return Array.from(selectedOptions!, (option) => option.value);
  // In a text field, "1." on its way to "1.5" must stay as it was typed.
  const isNumber = type === "number" ? value !== "" : `${+value}` === value;
  return typeof initial === "number" && isNumber && Number.isFinite(+value) ? +value : value;
}
