import type { ReactElement } from 'react';
import { SignUp } from './examples/sign-up.tsx';
import { takenNames } from './taken-names.ts';

const anyOf = new Intl.ListFormat('en', { type: 'disjunction' });

export function App(): ReactElement {
  return (
    <>
      <header className="masthead">
        <img src="/icon.svg" alt="" width={24} height={24} />
        <strong>Fieldwise</strong>
        <span>One schema, a whole form</span>
      </header>
      <main>
        <h1>Sign up</h1>
        <p className="lead">
          The name is checked on the server once it is long enough and you pause. Try{' '}
          {anyOf.format(takenNames.map((name) => `“${name}”`))}, then switch to a business account.
          Only the name leaves this page.
        </p>
        <div className="example">
          <SignUp />
        </div>
      </main>
    </>
  );
}
