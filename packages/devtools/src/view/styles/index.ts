import { BASE } from "./base";
import { GRAPH } from "./graph";
import { LISTS } from "./lists";

export const STYLES: string = BASE + GRAPH + LISTS;
