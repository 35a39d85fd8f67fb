// What every binding must do. Each framework's folder has the same app: it takes
// `{ scope?, snapshot?, parts }`, and shows each part's state as JSON in an <output>.
import { testDerive } from "./derive";
import { testPages } from "./pages";
import { testReading } from "./reading";
import { testServerRendering } from "./server-rendering";
import { testStatus } from "./status";
import { testWriting } from "./writing";

export function testBinding(framework) {
  testReading(framework);
  testStatus(framework);
  testDerive(framework);
  testWriting(framework);
  testPages(framework);
  testServerRendering(framework);
}
