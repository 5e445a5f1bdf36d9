import type { ReactElement } from 'react';
import { Workbench } from '../inspector/workbench.tsx';
import { Link } from './address.tsx';
import type { Example } from './catalog.ts';
import { CodePanel } from './code-panel.tsx';
import { guideUrl } from './guides.ts';
import { RouteControls } from './route-controls.tsx';

/** One example: its form, the inspector and its code. */
export function ExamplePage({ example }: { example: Example }): ReactElement {
  const { name, heading, lead, guide, files, Form, callsServer, done } = example;
  return (
    <>
      <header className="intro">
        <h1>{heading}</h1>
        <p>
          {lead} <Link href={guideUrl(guide)}>Read the guide</Link>
        </p>
      </header>
      <div className="example">
        <Workbench
          title={name}
          done={done as (output: unknown) => string}
          below={callsServer && <RouteControls />}
        >
          {(onSubmit) => <Form onSubmit={onSubmit} />}
        </Workbench>
        <CodePanel files={files} />
      </div>
    </>
  );
}
