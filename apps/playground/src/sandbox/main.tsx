import type { AnyForm } from '@fieldwise/react';
import { inspectForm, observeForm } from '@fieldwise/react/devtools';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { FromFrame, ToFrame } from '../editor/messages.ts';
import { Workbench } from '../inspector/workbench.tsx';
import { Boundary } from '../shell/boundary.tsx';
import '../styles/base.css';
import '../styles/form.css';
import '../styles/auto-fields.css';
import '../styles/inspector.css';
import '../styles/sandbox.css';
import { fitTo, keep } from './kept-values.ts';
import { mistakeOf } from './read-module.ts';
import { exportSource, readSource } from './read-source.ts';
import type { Source } from './source.ts';
import { SourceForm } from './source-form.tsx';

// The one way to the network that a Content-Security-Policy does not close.
for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection'])
  Reflect.deleteProperty(window, name);

const container = document.getElementById('root')!;
// The page is told of what a boundary catches, so the console need not be.
const root = createRoot(container, { onCaughtError() {} });

let text = '';
let pickedType: string | undefined;
let lastGood: Source | undefined;
/** What the user has entered in any of the forms so far. */
let kept: unknown;
let current: { form: AnyForm; first: unknown } | undefined;
let forms = 0;
let stopFollowing: (() => void) | undefined;

const tell = (message: FromFrame): void => parent.postMessage(message, '*');

function report(error: unknown): void {
  const { message, line } = mistakeOf(error, text);
  tell({ type: 'mistake', message, line });
}

/** Tells the page that the form is shown, or what a rule has thrown, now and after each edit. */
function followRules(form: AnyForm, source: Source): () => void {
  const exported = exportSource(source);
  let last: unknown = null;
  const check = (): void => {
    const thrown = inspectForm(form).errors.find((error) => 'cause' in error)?.cause;
    if (thrown === last) return;
    last = thrown;
    if (thrown === undefined) tell({ type: 'shown', ...exported });
    else report(thrown);
  };
  check();
  return observeForm(form, check);
}

function onMount(form: AnyForm): void {
  current = { form, first: form.getState().values };
}

function onPickType(type: string): void {
  pickedType = type;
  run();
  document.getElementById('type')?.focus();
}

/** Puts a new form in place of the old, with its values. Says whether it could be rendered. */
function show(source: Source): boolean {
  if (current) kept = keep(kept, current.first, current.form.getState().values);
  const props = { source, initialValues: fitTo(source.schema, kept), onMount, onPickType };
  let rendered = true;
  const onError = (error: unknown): void => {
    rendered = false;
    report(error);
  };
  flushSync(() =>
    root.render(
      <Boundary
        key={++forms}
        fallback={<p className="card blank">This form failed.</p>}
        onError={onError}
      >
        <Workbench title="Your form" done={() => 'Valid, and submitted.'}>
          {(onSubmit) => <SourceForm {...props} onSubmit={onSubmit} />}
        </Workbench>
      </Boundary>,
    ),
  );
  return rendered;
}

function run(): void {
  stopFollowing?.();
  try {
    const source = readSource(text, pickedType);
    if (show(source)) stopFollowing = followRules(current!.form, (lastGood = source));
    else if (lastGood) show(lastGood);
  } catch (error) {
    report(error);
  }
}

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (data.type === 'theme') document.documentElement.dataset.theme = data.theme;
  else {
    text = data.text;
    run();
  }
});

container.className = 'sandbox';
root.render(<p className="card blank">The form appears here once the text makes a schema.</p>);
new ResizeObserver(() => tell({ type: 'height', height: container.offsetHeight })).observe(
  container,
);
tell({ type: 'ready' });
