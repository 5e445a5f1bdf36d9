import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import { graphqlSyntax } from './graphql-syntax.ts';
import type { Language } from './language.ts';
import type { Mistake } from './messages.ts';
import { yamlSyntax } from './yaml-syntax.ts';

const SYNTAX: Record<Language, Extension> = {
  TypeScript: typescriptLanguage,
  'JSON Schema': javascriptLanguage.configure({ top: 'SingleExpression' }),
  OpenAPI: yamlSyntax,
  GraphQL: graphqlSyntax,
};

const syntax = new Compartment();

interface CodeEditorProps {
  /** Read once. Other text takes a new `key`, which also ends the history of undo. */
  initialText: string;
  language: Language;
  mistake: Mistake | undefined;
  onChange(text: string): void;
}

/** CodeMirror. Tab is left alone, so that the keyboard can leave it. */
export function CodeEditor(props: CodeEditorProps): ReactElement {
  const { language, mistake } = props;
  const [doc] = useState(props.initialText);
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const onChange = useEffectEvent(props.onChange);

  useEffect(() => {
    const made = (view.current = new EditorView({
      doc,
      parent: parent.current!,
      extensions: [
        lineNumbers(),
        // Text from a link is there to be read, and none of it may lie out of sight.
        EditorView.lineWrapping,
        // The line with the verdict may lie over the foot of the text.
        EditorView.scrollMargins.of(() => ({ bottom: 48 })),
        history(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(classHighlighter),
        syntax.of([]),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': 'Schema source', tabindex: '0' }),
        // A dropped file is the page's to open: CodeMirror would read any file as UTF-8.
        EditorView.domEventHandlers({ drop: (event) => !!event.dataTransfer?.files.length }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) onChange(state.doc.toString());
        }),
      ],
    }));
    return () => made.destroy();
  }, [doc]);

  useEffect(() => {
    view.current!.dispatch({ effects: syntax.reconfigure(SYNTAX[language]) });
  }, [language]);

  useEffect(() => {
    const { state } = view.current!;
    const line = mistake?.line && state.doc.line(Math.min(mistake.line, state.doc.lines));
    const marks = line
      ? [{ from: line.from, to: line.to, severity: 'error' as const, message: mistake.message }]
      : [];
    view.current!.dispatch(setDiagnostics(state, marks));
  }, [mistake]);

  return <div ref={parent} />;
}
