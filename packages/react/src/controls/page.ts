import type { Host, Store } from '../store/store';
import type { PageFields } from './elements';
import { focusFirstInvalid, focusNode, hasFocus } from './focus';
import { builtIn } from './form-element';
import { adoptPortalControls, appendStrayControls } from './other-controls';
import { watchPointer } from './pointer';
import { syncFromDom } from './sync-from-dom';
import { postUnshown } from './unshown-entries';

/** One form's presence in the document. */
export interface Page extends Host, PageFields {
  /** One listener for each error summary, told whenever a field comes, moves or goes. */
  readonly listeners: Set<() => void>;
}

export function createPage(store: Store): Page {
  const page: Page = {
    mounted: new Set(),
    offers: new WeakMap(),
    listeners: new Set(),
    syncFromDom() {
      // A copy, because an edit may render fields, which then leave the set and join it again.
      for (const field of [...page.mounted]) syncFromDom(store, page, field);
    },
    focus(node) {
      focusNode(page, node);
    },
    hasFocus: (node) => hasFocus(page, node),
    focusInvalid() {
      const hasSummary = page.listeners.size > 0;
      if (!hasSummary) focusFirstInvalid(store, page);
    },
  };
  return page;
}

/** Gives a page its `<form>`, which may be in another document. Returns the function that ends that. */
export function attachForm(page: Page, form: HTMLFormElement): () => void {
  page.form = form;
  watchPointer(builtIn(form, 'ownerDocument'));
  const onSubmit = (): void => adoptPortalControls(page);
  const onFormData = ({ formData }: FormDataEvent): void => {
    appendStrayControls(page, formData);
    postUnshown(page, formData);
  };
  builtIn(form, 'addEventListener')('submit', onSubmit);
  builtIn(form, 'addEventListener')('formdata', onFormData);
  return () => {
    builtIn(form, 'removeEventListener')('submit', onSubmit);
    builtIn(form, 'removeEventListener')('formdata', onFormData);
  };
}
