import { type ReactElement, useState } from 'react';
import { routeConditions } from './route-conditions.ts';

/** Makes the playground's routes slow, or makes them fail. */
export function RouteControls(): ReactElement {
  const [{ delay, fail }, show] = useState({ ...routeConditions });
  const change = (next: Partial<typeof routeConditions>): void =>
    show({ ...Object.assign(routeConditions, next) });
  return (
    <section className="card route" aria-labelledby="route">
      <header>
        <h2 id="route">The server</h2>
        <label className="switch">
          <input
            type="checkbox"
            checked={fail}
            onChange={(event) => change({ fail: event.target.checked })}
          />
          Make it fail
        </label>
      </header>
      <div className="delay">
        <label htmlFor="delay">Delay</label>
        <input
          id="delay"
          type="range"
          min={0}
          max={3000}
          step={100}
          value={delay}
          aria-valuetext={`${delay} milliseconds`}
          onChange={(event) => change({ delay: event.target.valueAsNumber })}
        />
        <span aria-hidden="true">{delay} ms</span>
      </div>
    </section>
  );
}
