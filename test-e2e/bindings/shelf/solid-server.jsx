import { createScope } from "@headwater/core";
import { DataScope } from "@headwater/solid";
import { generateHydrationScript, renderToStream, renderToStringAsync } from "solid-js/web";
import { Shelf } from "./solid.jsx";

export async function respond({ token, streams, script }, response) {
  // #region server
  const scope = createScope({ context: { token } });
  response.on("close", scope.dispose);
  const page = () => (
    <DataScope value={scope}>
      <Shelf />
    </DataScope>
  );
  // #endregion
  response.write(`<!doctype html>${generateHydrationScript()}<div id="root">`);
  if (!streams) return response.end(`${await renderToStringAsync(page)}</div>${script}`);
  const onCompleteShell = ({ write }) => write(`</div>${script}`);
  renderToStream(page, { onCompleteShell }).pipe(response);
}
