// @vitest-environment jsdom
import 'tansy-ui/testing/dom';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode } from 'react';
import { expect, it, vi } from 'vitest';
import { Booking } from './booking.jsx';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

it('books a room', async () => {
  const logged = vi.spyOn(console, 'error');
  render(<Booking />, { wrapper: StrictMode });
  await userEvent.type(screen.getByRole('textbox', { name: 'Name' }), 'Ada');
  await userEvent.click(screen.getByRole('combobox', { name: 'Room' }));
  await userEvent.click(screen.getByRole('option', { name: 'Suite' }));
  await userEvent.click(screen.getByRole('checkbox', { name: 'Breakfast' }));
  await userEvent.click(screen.getByRole('button', { name: 'Book' }));
  await screen.findByText('Ada,2,suite,true');
  expect(logged.mock.calls).toEqual([]);
}, 30_000);
