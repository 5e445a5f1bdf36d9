import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.tsx';
import { sendRouteConditions } from './shell/route-conditions.ts';
import './styles/base.css';
import './styles/page.css';
import './styles/form.css';
import './styles/auto-fields.css';
import './styles/examples.css';
import './styles/inspector.css';
import './styles/code.css';

sendRouteConditions();
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
