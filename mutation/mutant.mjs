// What names a mutant: its `file`, its `range` and its `replacement`.

export const keyOf = ({ file, range, replacement }) => `${file}:${range} ${replacement}`;

export const packageOf = ({ file }) => file.split("/")[1];

/** Turns a location that counts from zero into the form that Stryker's `mutate` option takes. */
export const rangeOf = ({ start, end }) =>
  `${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;
