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
 * its value, and a field that began with numbers gives a number wherever its text is one.
 */
export function inputValue({ target }: InputChange, current: unknown, initial: unknown): unknown {
  const { type, value, checked, selectedOptions } = target;
  const isNumeric = typeof (Array.isArray(initial) ? initial[0] : initial) === "number";
  const parse = (text: string): string | number => {
    // In a text field, "1." on its way to "1.5" must stay as it was typed.
    const isNumber = type === "number" ? text !== "" : `${+text}` === text;
    return isNumeric && isNumber && Number.isFinite(+text) ? +text : text;
  };
  if (type === "checkbox") {
    if (!Array.isArray(current)) return checked;
    const others = current.filter((each) => `${each}` !== value);
    return checked ? [...others, parse(value)] : others;
  }
  if (type === "select-multiple") return Array.from(selectedOptions!, (each) => parse(each.value));
  return parse(value);
}
