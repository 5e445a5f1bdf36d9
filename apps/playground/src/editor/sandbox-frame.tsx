import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import sandboxPage from 'virtual:sandbox-page';
import type { Theme } from '../shell/theme.ts';
import { type Exported, type Mistake, readMessage, type ToFrame } from './messages.ts';

const PAUSE_MS = 250;
const PATIENCE_MS = 15_000;
const MAX_HEIGHT = 20_000;

interface SandboxFrameProps {
  text: string;
  theme: Theme;
  onShown(exported: Exported): void;
  onMistake(mistake: Mistake): void;
  /** The frame has not answered for a long time. */
  onStuck(): void;
}

/** Runs the editor's text, and shows its form, in a frame with an origin of its own and no network. */
export function SandboxFrame({ text, theme, ...on }: SandboxFrameProps): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const patience = useRef<ReturnType<typeof setTimeout>>(undefined);
  /** Counts the frame's starts, since code in it may reload it. */
  const [starts, setStarts] = useState(0);
  const [height, setHeight] = useState(600);

  // An opaque origin has no name to address it by.
  const tell = (message: ToFrame): void => frame.current!.contentWindow!.postMessage(message, '*');
  const onStuck = useEffectEvent(on.onStuck);
  const onMessage = useEffectEvent(({ source, data }: MessageEvent) => {
    const message = source === frame.current?.contentWindow ? readMessage(data) : undefined;
    if (!message) return;
    if (message.type === 'ready') return setStarts((count) => count + 1);
    if (message.type === 'height') return setHeight(Math.min(message.height, MAX_HEIGHT));
    clearTimeout(patience.current);
    patience.current = undefined;
    if (message.type === 'shown') on.onShown(message);
    else on.onMistake(message);
  });

  useEffect(() => {
    const listener = (event: MessageEvent): void => onMessage(event);
    addEventListener('message', listener);
    return () => {
      removeEventListener('message', listener);
      clearTimeout(patience.current);
    };
  }, []);

  useEffect(() => {
    if (starts) tell({ type: 'theme', theme });
  }, [starts, theme]);

  useEffect(() => {
    if (!starts) return;
    const pause = setTimeout(() => {
      tell({ type: 'run', text });
      patience.current ??= setTimeout(() => onStuck(), PATIENCE_MS);
    }, PAUSE_MS);
    return () => clearTimeout(pause);
  }, [starts, text]);

  // Without `allow-forms` there is no submit event. The frame's policy lets no form post.
  return (
    <iframe
      ref={frame}
      title="Your form"
      sandbox="allow-scripts allow-forms"
      srcDoc={sandboxPage}
      style={{ height }}
    />
  );
}
