import { createContext } from 'react';
import type { FormOptions } from '../store/types';

/** The options that a provider can give to every form below it. */
export type SharedOptions = Pick<
  FormOptions<unknown>,
  'locale' | 'messages' | 'translate' | 'label' | 'showErrors' | 'debounce'
>;

/** Fills in what some options leave open. Only a provider brings the code for that. */
export type WithDefaults = <Options extends SharedOptions>(own: Options) => Options;

export const DefaultOptionsContext = /* @__PURE__ */ createContext<WithDefaults>((own) => own);
