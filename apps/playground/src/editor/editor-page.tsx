import { type ReactElement, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { CopyButton } from '../shell/copy-button.tsx';
import { Tabs } from '../shell/tabs.tsx';
import type { Theme } from '../shell/theme.ts';
import '../styles/editor.css';
import { CodeEditor } from './code-editor.tsx';
import { type Draft, loadDraft, replaceText, restoreText, saveDraft } from './draft.ts';
import { languageOf } from './language.ts';
import type { Exported, Mistake } from './messages.ts';
import { readFile } from './read-file.ts';
import { SandboxFrame } from './sandbox-frame.tsx';
import { fromFragment, toFragment } from './share-link.ts';
import { starters } from './starters.ts';

const TABS = ['Source', 'JSON Schema export'] as const;

const UNSAVED =
  'This browser keeps no draft, so a reload loses the text. Share makes a link to it.';
const STUCK = 'The text ran for too long and was stopped.';

/** `#main` is where the skip link leads. */
const hasLink = (): boolean => !['', '#main'].includes(location.hash);

function Held({ onRun }: { onRun(): void }): ReactElement {
  return (
    <section className="card held">
      <h2>This text has not run</h2>
      <p>
        Text from a link waits for you. Read it, then run it in a frame that cannot reach this page
        or the network.
      </p>
      <button type="button" className="primary" onClick={onRun}>
        Run it
      </button>
    </section>
  );
}

export function EditorPage({ theme }: { theme: Theme }): ReactElement {
  const [draft, setDraft] = useState(loadDraft);
  /** Counts the times that the whole text was replaced. */
  const [edition, setEdition] = useState(0);
  const [tab, setTab] = useState<string>(TABS[0]);
  const [mistake, setMistake] = useState<Mistake>();
  const [exported, setExported] = useState<Exported>();
  const [refusal, setRefusal] = useState<string>();
  const [link, setLink] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const language = useMemo(() => languageOf(draft.text), [draft.text]);

  const change = (next: Draft): void => {
    setDraft(next);
    setLink(undefined);
    setRefusal(saveDraft(next) ? undefined : UNSAVED);
  };
  const replace = (next: Draft): void => {
    change(next);
    setEdition((count) => count + 1);
    setMistake(undefined);
    setExported(undefined);
    setTab(TABS[0]);
  };
  const open = (text: string, held = false): void =>
    replace(replaceText(draft, { text, held, edited: false }));
  const refuse = (error: Error): void => setRefusal(error.message);
  const openFile = (file: File | undefined): void =>
    void (file && readFile(file).then(open, refuse));
  const share = (): Promise<void> =>
    toFragment(draft.text).then(
      (fragment) => setLink(`${location.origin}/editor${fragment}`),
      refuse,
    );

  const openLink = useEffectEvent((text: string) => {
    open(text, true);
    // From here on the draft has the text, and a reload must not undo edits to it.
    history.replaceState(null, '', location.pathname);
  });
  useEffect(() => {
    const follow = (): void => {
      if (hasLink()) fromFragment(location.hash).then((text) => openLink(text), refuse);
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  let verdict = `Read as ${language}. ${exported ? 'The form is up to date.' : ''}`;
  if (mistake) verdict = (mistake.line ? `Line ${mistake.line}: ` : '') + mistake.message;

  return (
    <div
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={(event) => {
        const [file] = event.dataTransfer.files;
        if (file) event.preventDefault();
        openFile(file);
      }}
    >
      <header className="intro">
        <h1>Try your own schema</h1>
        <p>
          Write a schema, paste one from yup, or open a JSON Schema, OpenAPI or GraphQL file. The
          form follows as you type.
        </p>
      </header>
      <div className="toolbar">
        Start from
        {Object.entries(starters).map(([name, text]) => (
          <button key={name} type="button" className="small" onClick={() => open(text)}>
            {name}
          </button>
        ))}
        <button type="button" className="small" onClick={() => picker.current!.click()}>
          Open a file…
        </button>
        {draft.earlier && (
          <button type="button" className="small" onClick={() => replace(restoreText(draft))}>
            Bring back my text
          </button>
        )}
        <button type="button" className="small push" onClick={share}>
          Share
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            openFile(target.files![0]);
            // Or the same file could not be opened again.
            target.value = '';
          }}
        />
      </div>
      {refusal && (
        <p className="notice" data-tone="bad" role="alert">
          {refusal}
        </p>
      )}
      {link && (
        <div className="notice">
          <label htmlFor="link">Link to this text</label>
          <input
            id="link"
            readOnly
            autoFocus
            value={link}
            onFocus={(event) => event.target.select()}
          />
          <CopyButton text={link} />
        </div>
      )}
      <div className="editor">
        <section className="card code" aria-label="Editor">
          <Tabs
            label="Views"
            tabs={TABS}
            selected={tab}
            onSelect={setTab}
            tools={<CopyButton text={tab === TABS[0] ? draft.text : (exported?.json ?? '')} />}
          >
            <div hidden={tab !== TABS[0]}>
              <CodeEditor
                key={edition}
                initialText={draft.text}
                language={language}
                mistake={mistake}
                onChange={(text) => change({ ...draft, text, edited: true })}
              />
            </div>
            {tab === TABS[1] && (
              <>
                {exported?.omitted && <p className="omitted">{exported.omitted}</p>}
                <pre tabIndex={0}>{exported?.json ?? 'There is no schema to export yet.'}</pre>
              </>
            )}
          </Tabs>
          <p className="verdict" role="status" data-tone={mistake && 'bad'} tabIndex={mistake && 0}>
            {verdict}
          </p>
        </section>
        {draft.held ? (
          <Held onRun={() => change({ ...draft, held: false })} />
        ) : (
          <SandboxFrame
            key={edition}
            text={draft.text}
            theme={theme}
            onMistake={setMistake}
            onShown={(next) => {
              setExported(next);
              setMistake(undefined);
            }}
            onStuck={() => {
              change({ ...draft, held: true });
              setMistake({ message: STUCK });
            }}
          />
        )}
      </div>
    </div>
  );
}
