/** What this package's warnings and logs begin with. */
export const PACKAGE = "@headwater/react";

export const warnDeprecated = (alias: string, replacement: string): void =>
  console.warn(`${PACKAGE}: "${alias}" is deprecated. Please use "${replacement}" instead.`);
