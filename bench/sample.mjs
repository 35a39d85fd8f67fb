// One sample, in a process of its own: node --expose-gc sample.mjs <library> <scenario> <size>
import { scenarios } from "./scenarios.mjs";

const [library, scenario, size] = process.argv.slice(2);
console.log(await scenarios[scenario](await import(`./libraries/${library}.mjs`), Number(size)));
// Some libraries leave timers running.
process.exit();
