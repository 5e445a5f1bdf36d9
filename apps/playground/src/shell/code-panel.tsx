import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { CopyButton } from './copy-button.tsx';
import { Tabs } from './tabs.tsx';

const sources = import.meta.glob<string>('../examples/*.{ts,tsx}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const IMPORTS = /^(?:import [^;]+;\n)+/;

const tsx = parser.configure({ dialect: 'ts jsx' });

/** An example's file, less the two lines that tie it to the inspector. */
function sourceOf(file: string): string {
  const lines = sources[`../examples/${file}`]!.split('\n');
  return lines.filter((line) => !/\bInspect\b/.test(line)).join('\n');
}

function highlight(code: string): ReactNode[] {
  const parts: ReactNode[] = [];
  const add = (text: string, classes: string): void => {
    parts.push(
      classes ? (
        <span key={parts.length} className={classes}>
          {text}
        </span>
      ) : (
        text
      ),
    );
  };
  highlightCode(code, tsx.parse(code), classHighlighter, add, () => parts.push('\n'));
  return parts;
}

/** The very files that run, ready to copy. Their imports are folded, so that the schema comes first. */
export function CodePanel({ files }: { files: readonly string[] }): ReactElement {
  const [file, setFile] = useState(files[0]!);
  const code = useMemo(() => sourceOf(file), [file]);
  const [imports, body] = useMemo(() => {
    const head = IMPORTS.exec(code)?.[0] ?? '';
    return [head, code.slice(head.length)].map((part) => highlight(part.trim()));
  }, [code]);
  return (
    <section className="card code" aria-label="Code">
      <Tabs
        label="Files"
        tabs={files}
        selected={file}
        onSelect={setFile}
        tools={<CopyButton text={code} />}
      >
        {imports!.length > 0 && (
          <details>
            <summary>Imports</summary>
            <pre tabIndex={0}>
              <code>{imports}</code>
            </pre>
          </details>
        )}
        <pre tabIndex={0}>
          <code>{body}</code>
        </pre>
      </Tabs>
    </section>
  );
}
