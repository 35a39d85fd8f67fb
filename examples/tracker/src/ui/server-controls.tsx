import { useRead, useWrite } from "@headwater/react";
import { changeConditions, type Conditions, conditions, expireLogins } from "../data/conditions";

export function ServerControls() {
  const { data, error, refresh } = useRead(conditions);
  const [change] = useWrite(changeConditions, { name: "change the mock server" });
  const [expire] = useWrite(expireLogins, { name: "expire the logins" });
  const percent = Math.round((data?.failureRate ?? 0) * 100);
  return (
    <fieldset className="server">
      <legend>Mock server</legend>
      {data && (
        <>
          <label>
            Latency <span aria-hidden>{data.latency} ms</span>
            <input
              type="range"
              max={3000}
              step={100}
              value={data.latency}
              aria-valuetext={`${data.latency} ms`}
              onChange={({ target }) => change({ latency: target.valueAsNumber })}
            />
          </label>
          <label>
            Failure rate <span aria-hidden>{percent}%</span>
            <input
              type="range"
              max={100}
              step={10}
              value={percent}
              aria-valuetext={`${percent}%`}
              onChange={({ target }) => change({ failureRate: target.valueAsNumber / 100 })}
            />
          </label>
          <select
            aria-label="How writes fail"
            value={data.failure}
            onChange={({ target }) => change({ failure: target.value as Conditions["failure"] })}
          >
            <option value="refused">Refused (409)</option>
            <option value="unavailable">Busy (503)</option>
            <option value="unanswered">Answer lost</option>
          </select>
          <label className="choice">
            <input
              type="checkbox"
              checked={!data.reachable}
              onChange={({ target }) => change({ reachable: !target.checked })}
            />
            Cut the connection
          </label>
          <button onClick={() => expire()}>Expire all logins</button>
        </>
      )}
      {error && (
        <p className="hint">
          Out of reach.{" "}
          <button className="link" onClick={refresh}>
            Check again
          </button>
        </p>
      )}
    </fieldset>
  );
}
