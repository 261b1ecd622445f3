// newcomer.test.js writes the README's examples beside this file. Each starts as it is imported.
import { screen, waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { beforeEach, expect, test } from 'vitest';

const press = (name: string | RegExp) => userEvent.click(screen.getByRole('button', { name }));

beforeEach(() => {
  document.body.innerHTML = '<div id="app"></div>';
});

test('the counter counts', async () => {
  await import('./counter.ts');
  await press('+');
  await screen.findByText('11');
});

test('the routed counter counts', async () => {
  await import('./routed.ts');
  await press('-');
  await screen.findByText('99');
});

test('the number field takes text, and steps', async () => {
  await import('./collection.ts');
  const field = screen.getByRole<HTMLInputElement>('spinbutton', { name: 'Amount' });
  await userEvent.type(field, '20{ArrowUp}');
  await waitFor(() => expect(field.value).toBe('25'));
  await press(/^Decrease/);
  await waitFor(() => expect(field.value).toBe('20'));
});
