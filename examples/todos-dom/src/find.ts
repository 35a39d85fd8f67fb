/** The first element that matches, which the page is known to have. */
export const find = <Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found => within.querySelector<Found>(selector)!;
