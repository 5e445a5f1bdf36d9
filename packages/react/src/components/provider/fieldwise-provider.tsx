import type { LocaleObject } from '@fieldwise/core';
import { readKey } from '@fieldwise/core/binding';
import {
  type ComponentType,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useState,
} from 'react';
import { isComponent } from '../../controls/field-meta';
import {
  DefaultOptionsContext,
  type SharedOptions,
  type WithDefaults,
} from '../../hooks/default-options';
import { withOverrides } from '../field/control-props';
import {
  type FieldClassNames,
  type FieldControls,
  type FieldLayoutProps,
  type Markup,
  MarkupContext,
} from './markup';
import { renderProvidedControl, renderProvidedLayout } from './render-provided';

/** The props of `<FieldwiseProvider>`: how fields are drawn, and defaults for forms' options. */
export interface FieldwiseProviderProps extends SharedOptions {
  /** Components by kind of control. Define them outside the render, as with any component. */
  controls?: FieldControls | undefined;
  /** Draws what is around each control: its label, hint and error. */
  layout?: ComponentType<FieldLayoutProps> | undefined;
  /** Classes for the parts of every field. */
  classNames?: FieldClassNames | undefined;
  /** The forms and fields that it applies to. */
  children?: ReactNode;
}

/** React's own error would not say which one it is. */
function checkComponent(prop: string, given: unknown): void {
  if (given === undefined || (isComponent(given) && !isValidElement(given))) return;
  throw new TypeError(
    `<FieldwiseProvider>: ${prop} is no component. Write the component itself, as in TextInput and not <TextInput /> or "input".`,
  );
}

function hasSameEntries(a: object, b: object): boolean {
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => readKey(b, key) === value)
  );
}

function isSameMarkup(a: Markup, b: Markup): boolean {
  return (
    a.layout === b.layout &&
    hasSameEntries(a.controls, b.controls) &&
    hasSameEntries(a.classNames, b.classNames)
  );
}

function withRenderers(markup: Markup): Markup {
  const { controls, layout } = markup;
  return {
    ...markup,
    renderControl: (mounted, field, given) =>
      renderProvidedControl(controls, mounted, field, given),
    renderLayout: layout && ((props) => renderProvidedLayout(layout, props)),
  };
}

/** The same object for as long as its entries are, so that props written inline re-render no field. */
function useMarkup({ controls, layout, classNames }: FieldwiseProviderProps): Markup {
  'use no memo';
  const outer = useContext(MarkupContext);
  const [last] = useState<{ markup?: Markup }>({});
  checkComponent('layout', layout);
  for (const [kind, control] of Object.entries(controls ?? {}))
    checkComponent(`controls.${kind}`, control);
  const next = {
    controls: withOverrides(outer.controls, controls),
    layout: layout ?? outer.layout,
    classNames: withOverrides(outer.classNames, classNames),
  };
  // Only a cache, so a render that is thrown away does no harm.
  if (!last.markup || !isSameMarkup(last.markup, next)) last.markup = withRenderers(next);
  return last.markup;
}

/** One message of a form's own leaves the rest of the provider's language in force. */
function mergeMessages(outer: LocaleObject, own: LocaleObject): LocaleObject {
  const groups = Object.entries(own).map(([group, messages]) => [
    group,
    withOverrides(readKey(outer, group) ?? {}, messages),
  ]);
  return { ...outer, ...Object.fromEntries(groups) };
}

function withDefaults<Options extends SharedOptions>(
  defaults: SharedOptions,
  own: Options,
): Options {
  const options = withOverrides(defaults as Options, own);
  if (defaults.messages && own.messages)
    options.messages = mergeMessages(defaults.messages, own.messages);
  return options;
}

/**
 * Defaults for every form and field below it. Providers nest, and a form's or a field's own setting
 * wins. The options reach a form if the provider is above the component that calls `useSchemaForm`.
 *
 * @example
 * <FieldwiseProvider controls={{ text: TextInput }} layout={FormRow} locale="de" messages={de}>
 *   <App />
 * </FieldwiseProvider>
 */
export function FieldwiseProvider(props: FieldwiseProviderProps): ReactElement {
  'use no memo';
  const { locale, messages, translate, label, showErrors, debounce } = props;
  const markup = useMarkup(props);
  const withOuterDefaults = useContext(DefaultOptionsContext);
  const withOwnDefaults = useMemo<WithDefaults>(() => {
    const defaults = withOuterDefaults({
      locale,
      messages,
      translate,
      label,
      showErrors,
      debounce,
    });
    return (own) => withDefaults(defaults, own);
  }, [withOuterDefaults, locale, messages, translate, label, showErrors, debounce]);
  return (
    <DefaultOptionsContext.Provider value={withOwnDefaults}>
      <MarkupContext.Provider value={markup}>{props.children}</MarkupContext.Provider>
    </DefaultOptionsContext.Provider>
  );
}
