// It links Angular's own packages, which the Angular CLI would do in its build.
import '@angular/compiler';
import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZonelessChangeDetection } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import 'tansy-ui/elements/define';
// The test writes these two from docs/angular.md.
import { Booking } from './booking';
import { TansyControl } from './tansy-control';

@Component({
  selector: 'app-root',
  imports: [Booking, JsonPipe, ReactiveFormsModule, TansyControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <app-booking />
    <form [formGroup]="form">
      <tansy-entry tansyControl formControlName="name" label="Name" />
      <tansy-spin-entry tansyControl formControlName="nights" label="Nights" />
      <tansy-checkbox tansyControl formControlName="pets" label="Pets" />
      <tansy-select tansyControl formControlName="floor" label="Floor" [options]="floors" />
      <tansy-checkbox-group tansyControl formControlName="meals" label="Meals" [options]="meals" />
      <tansy-button label="Fill" (click)="fill()" />
      <tansy-button label="Lock" (click)="form.disabled ? form.enable() : form.disable()" />
      <tansy-button label="Restore" (click)="form.reset()" />
      <tansy-button label="Reset" type="reset" />
    </form>
    <output>{{ [form.value, form.status, form.dirty, form.touched] | json }}</output>
  `,
})
export class App {
  floors = ['Ground', 'First'].map((label, value) => ({ value, label }));
  meals = ['Lunch', 'Dinner'].map((label) => ({ value: label, label }));
  form = new FormGroup({
    name: new FormControl('', { nonNullable: true, validators: Validators.required }),
    nights: new FormControl(1, { nonNullable: true }),
    pets: new FormControl(false),
    floor: new FormControl<number | null>(null),
    meals: new FormControl<string[]>([]),
  });

  fill() {
    this.form.setValue({ name: '007', nights: 7, pets: true, floor: 1, meals: ['Lunch'] });
  }
}

void bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });
