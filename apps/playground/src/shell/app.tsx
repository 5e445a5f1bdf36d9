import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { Link, usePath } from './address.tsx';
import { Boundary } from './boundary.tsx';
import { examples } from './catalog.ts';
import { ExamplePage } from './example-page.tsx';
import { guides } from './guides.ts';
import { Navigation } from './navigation.tsx';
import { useTheme } from './theme.ts';

const EditorPage = lazy(async () => ({
  default: (await import('../editor/editor-page.tsx')).EditorPage,
}));

const GuidePage = lazy(async () => ({ default: (await import('./guide-page.tsx')).GuidePage }));

function Dead({ heading, children }: { heading: string; children: string }): ReactElement {
  return (
    <header className="intro">
      <h1>{heading}</h1>
      <p>{children}</p>
    </header>
  );
}

export function App(): ReactElement {
  const path = usePath();
  const [theme, toggleTheme] = useTheme();
  const example = examples.find((each) => each.path === path);
  const isEditor = path === '/editor';
  const guide = guides.get(path);
  const name = example?.name ?? (isEditor ? 'Editor' : guide ? 'Guide' : 'Not found');

  useEffect(() => {
    document.title = `${name} · Fieldwise playground`;
  }, [name]);

  let page = <Dead heading="There is no such page">Pick one of the examples above.</Dead>;
  if (example) page = <ExamplePage example={example} />;
  else if (isEditor) page = <EditorPage theme={theme} />;
  else if (guide) page = <GuidePage load={guide} />;

  return (
    <>
      <header className="masthead">
        <a className="skip" href="#main">
          Skip to the content
        </a>
        <div className="brand">
          <img src="/icon.svg" alt="" width={26} height={26} />
          <strong>Fieldwise</strong>
        </div>
        <div className="tools">
          <Link href="/editor" className="call">
            Try your schema
          </Link>
          <button
            type="button"
            className="theme"
            aria-label="Dark theme"
            aria-pressed={theme === 'dark'}
            onClick={toggleTheme}
          >
            <svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
              <circle cx="10" cy="10" r="7.5" fill="none" stroke="currentColor" strokeWidth="1.5" />
              <path d="M10 2.5a7.5 7.5 0 0 1 0 15z" fill="currentColor" />
            </svg>
          </button>
        </div>
        <Navigation />
      </header>
      <main id="main" tabIndex={-1}>
        <Boundary
          key={path}
          fallback={<Dead heading="This page could not be shown">Reload to try again.</Dead>}
        >
          <Suspense fallback={<p className="loading">Loading…</p>}>{page}</Suspense>
        </Boundary>
      </main>
    </>
  );
}
