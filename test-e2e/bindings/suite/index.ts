// What every binding must do. Each framework's folder has the same app: it takes
// `{ scope?, snapshot?, parts }`, and shows each part's state as JSON in an <output>.
import { testAngular } from "./angular";
import { testDerive } from "./derive";
import { testPages } from "./pages";
import { testReading } from "./reading";
import { testServerRendering } from "./server-rendering";
import { testSolid } from "./solid";
import { isolateTests } from "./stage";
import { testStatus } from "./status";
import { testSvelte } from "./svelte";
import { testWriting } from "./writing";

export const FRAMEWORKS = ["react", "vue", "svelte", "solid", "angular"];

function testBinding(framework) {
  testReading(framework);
  testStatus(framework);
  testDerive(framework);
  testWriting(framework);
  testPages(framework);
  testServerRendering(framework);
}

export function defineSuite() {
  isolateTests();
  describe.each(FRAMEWORKS)("%s", testBinding);
  describe("Svelte's runes and stores", testSvelte);
  describe("Solid's Suspense", testSolid);
  describe("Angular's injectors", testAngular);
}
