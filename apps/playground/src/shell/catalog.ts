import { type ComponentType, lazy } from 'react';
import { Booking } from '../examples/booking.tsx';
import { Checkout } from '../examples/checkout.tsx';
import { Controls } from '../examples/controls.tsx';
import { Transfer } from '../examples/languages.tsx';
import { InvoiceForm } from '../examples/invoice.tsx';
import { Ticket } from '../examples/kits.tsx';
import { SignUp } from '../examples/sign-up.tsx';
import { Wizard } from '../examples/wizard.tsx';
import { takenNames } from '../taken-names.ts';

/** The headings of the navigation, in its order. */
export const groups = ['Basics', 'With a server', 'Your app', 'Other schemas'] as const;

export interface Example {
  path: string;
  group: (typeof groups)[number];
  /** The page of `docs/` that teaches it. */
  guide: string;
  /** Its name in the navigation and in the window's title. */
  name: string;
  heading: string;
  /** What to try. */
  lead: string;
  /** Its files in `examples/`, the form's first. */
  files: readonly string[];
  Form: ComponentType<{ onSubmit(output: unknown): void }>;
  /** It calls one of the playground's routes. */
  callsServer?: boolean;
  /** What the page says after a submit. */
  done(output: never): string;
}

const someTaken = takenNames.slice(0, 2).map((name) => `“${name}”`);

export const examples: readonly Example[] = [
  {
    path: '/',
    group: 'Basics',
    guide: 'guides/async-checks.md',
    name: 'Sign up',
    heading: 'One schema, the whole form',
    lead: `Type ${someTaken.join(' or ')} as the name: it is checked once you pause, and stale requests are aborted. Then switch to a business account. There is no effect, watcher or debounce in the code.`,
    files: ['sign-up.tsx', 'is-free.ts'],
    Form: SignUp,
    callsServer: true,
    done: (user: { username: string }) => `Welcome, ${user.username}!`,
  },
  {
    path: '/checkout',
    group: 'Basics',
    guide: 'guides/conditions.md',
    name: 'Checkout',
    heading: 'Conditions that chain',
    lead: 'Ship to the United States, then to California, then choose “Pick up”. Three fields leave the page, the errors and the output. Switch back and your answers are still there.',
    files: ['checkout.tsx'],
    Form: Checkout,
    done: () => 'Order placed.',
  },
  {
    path: '/invoice',
    group: 'Basics',
    guide: 'guides/warnings-and-computed-fields.md',
    name: 'Invoice',
    heading: 'Rows that keep their state',
    lead: 'Give two lines the same item, then move them. Text, errors and focus travel with their row, and the schema computes the amounts and the total.',
    files: ['invoice.tsx'],
    Form: InvoiceForm,
    done: () => 'Invoice sent.',
  },
  {
    path: '/edit-a-record',
    name: 'Edit a record',
    group: 'With a server',
    guide: 'guides/editing-a-record.md',
    heading: 'Load, edit, save and refetch with nothing lost',
    lead: 'Slow the server down, save, and keep typing. Let someone else edit the order meanwhile, or make the save fail. Your text and caret stay, and each edit stays with its row.',
    files: [
      'edit-order.tsx',
      'order-schema.ts',
      'order-api.ts',
      'order-route.ts',
      'use-leave-guard.ts',
    ],
    Form: lazy(async () => ({ default: (await import('../examples/edit-order.tsx')).EditOrder })),
    callsServer: true,
    done: () => 'Order saved.',
  },
  {
    path: '/wizard',
    group: 'Basics',
    guide: 'guides/wizards.md',
    name: 'Wizard',
    heading: 'Three steps, one schema',
    lead: 'Each step validates its own paths. Go back and forth: the values belong to the form, not to what is mounted.',
    files: ['wizard.tsx'],
    Form: Wizard,
    done: () => 'Workspace created.',
  },
  {
    path: '/server-errors',
    group: 'With a server',
    guide: 'guides/server-errors.md',
    name: 'Server errors',
    heading: 'The same schema on the server',
    lead: 'Book a table at 20:00, or make up a voucher. A real route reads the post with fromFormData, and its errors land on their fields.',
    files: ['booking.tsx', 'booking-route.ts', 'booking-schema.ts'],
    Form: Booking,
    callsServer: true,
    done: (booked: { time: string }) => `Booked for ${booked.time}.`,
  },
  {
    path: '/components',
    group: 'Your app',
    guide: 'guides/your-own-components.md',
    name: 'Your components',
    heading: 'One form, three sets of components',
    lead: 'Fill in a few fields, then switch to Radix or MUI. The schema and <AutoFields> stay as they are: only the provider changes. Each kit is one file to copy.',
    files: ['kits.tsx', 'radix-kit.tsx', 'mui-kit.tsx'],
    Form: Ticket,
    done: (ticket: { name: string }) => `See you there, ${ticket.name}!`,
  },
  {
    path: '/controls',
    group: 'Your app',
    guide: 'reference/components.md',
    name: 'Every control',
    heading: 'The right control, the right type',
    lead: 'Numbers stay numbers, dates stay on their day, and ticked boxes are always a list. Watch the output as you fill it in.',
    files: ['controls.tsx'],
    Form: Controls,
    done: () => 'Talk proposed.',
  },
  {
    path: '/language',
    group: 'Your app',
    guide: 'guides/languages.md',
    name: 'Language',
    heading: 'Switch the language, and keep what was typed',
    lead: 'Submit with errors, then pick another language: labels, messages, numbers and dates all follow. In German, 2.500,75 is 2500.75, and 12.5 is refused rather than guessed.',
    files: ['languages.tsx', 'language-texts.ts'],
    Form: Transfer,
    done: () => 'Transfer made.',
  },
  {
    path: '/zod',
    group: 'Other schemas',
    guide: 'guides/zod.md',
    name: 'zod',
    heading: 'Keep your zod schema',
    lead: `Labels, controls, errors and the output all come from zod. Type ${someTaken[0]} as the name: the server is asked once zod is content with it. Then pay by invoice, and see the tags become a list.`,
    files: ['zod.tsx', 'is-free.ts'],
    Form: lazy(async () => ({ default: (await import('../examples/zod.tsx')).Team })),
    callsServer: true,
    done: (team: { name: string }) => `Team ${team.name} created.`,
  },
  {
    path: '/json-schema',
    group: 'Other schemas',
    guide: 'guides/forms-from-documents.md',
    name: 'JSON Schema',
    heading: 'A form from JSON Schema',
    lead: 'Titles become labels and enums become choices. Make the access public, and the document’s if/then asks for a domain on its own field.',
    files: ['json-schema.tsx'],
    Form: lazy(async () => ({ default: (await import('../examples/json-schema.tsx')).Service })),
    done: () => 'Service deployed.',
  },
  {
    path: '/graphql',
    group: 'Other schemas',
    guide: 'reference/graphql.md',
    name: 'GraphQL',
    heading: 'A form from a GraphQL input type',
    lead: 'Non-null, enums, defaults and @constraint all carry over. The type holds itself, so “Blocked by” opens one level at a time.',
    files: ['graphql.tsx'],
    Form: lazy(async () => ({ default: (await import('../examples/graphql.tsx')).Task })),
    done: () => 'Task created.',
  },
  {
    path: '/1000-fields',
    group: 'Basics',
    guide: 'performance.md',
    name: '1,000 fields',
    heading: 'An edit costs what it touches',
    lead: 'Each reading must be at least the one before. Change any of them and watch the count: two rules run, however large the form.',
    files: ['thousand-fields.tsx'],
    Form: lazy(async () => ({ default: (await import('../examples/thousand-fields.tsx')).Meter })),
    done: () => 'Readings saved.',
  },
];
