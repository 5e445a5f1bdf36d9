// Where a form's fields and its `<form>` element do not have the same controls.
import { elementOf, hiddenInputOf, NATIVE_CONTROLS, type PageFields, wrapperOf } from './elements';
import { builtIn, rootOf } from './form-element';
import { filesOf, type NativeControl, selectedKeys } from './read-control';

/** The native controls that the fields have drawn, a library's hidden ones included. */
function controlsOfFields(page: PageFields): NativeControl[] {
  const boxes = [...page.mounted].flatMap(
    (field) =>
      wrapperOf(page, field) ??
      [elementOf(page, field), hiddenInputOf(page, field)].flatMap((each) => each ?? []),
  );
  const controls = boxes.flatMap((box) =>
    box.matches(NATIVE_CONTROLS) ? [box] : [...box.querySelectorAll(NATIVE_CONTROLS)],
  );
  return [...new Set(controls)] as NativeControl[];
}

let formCount = 0;

function idOf(form: HTMLFormElement): string {
  if (!builtIn(form, 'id')) {
    formCount++;
    form.setAttribute('id', `fieldwise-form-${formCount}`);
  }
  return builtIn(form, 'id');
}

/** Makes the controls of fields in a portal part of the `<form>`, so that they are posted. */
export function adoptPortalControls(page: PageFields): void {
  const { form } = page;
  if (!form) return;
  for (const control of controlsOfFields(page)) {
    const isAdoptable = !control.form && control.getRootNode() === rootOf(form);
    if (isAdoptable) control.setAttribute('form', idOf(form));
  }
}

function entriesOf(control: NativeControl): (string | File)[] {
  if (!control.name || control.matches(':disabled')) return [];
  if (control.type === 'file') return filesOf(control);
  if (control.options) return selectedKeys(control);
  const isUnchecked = /^(checkbox|radio)$/.test(control.type) && !control.checked;
  return isUnchecked ? [] : [control.value];
}

/** Posts the controls that cannot be adopted: those in another form, shadow root or document. */
export function appendStrayControls(page: PageFields, data: FormData): void {
  const strays = controlsOfFields(page).filter(
    (control) => control.form !== page.form && !data.has(control.name),
  );
  for (const control of strays) {
    for (const entry of entriesOf(control)) data.append(control.name, entry);
  }
}

function resetControl(control: NativeControl): void {
  if (control.options) {
    for (const option of control.options) option.selected = option.defaultSelected;
  } else if (control.type === 'checkbox' || control.type === 'radio') {
    control.checked = control.defaultChecked;
  } else {
    control.value = control.type === 'file' ? '' : control.defaultValue;
  }
}

/** Does the browser's reset for the controls in the `<form>` that belong to no field. */
export function resetPlainControls(page: PageFields): void {
  if (!page.form) return;
  const ofFields = new Set(controlsOfFields(page));
  const paths = new Set([...page.mounted].map(({ control }) => control.field.path));
  for (const control of [...builtIn(page.form, 'elements')] as NativeControl[]) {
    const isEditable =
      control.matches(NATIVE_CONTROLS) &&
      !/^(hidden|submit|reset|button|image)$/.test(control.type);
    if (isEditable && !ofFields.has(control) && !paths.has(control.name)) resetControl(control);
  }
}
