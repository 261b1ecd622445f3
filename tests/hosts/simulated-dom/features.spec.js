import { fireEvent, screen, waitFor, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { atom, component, Element, router, routes } from 'tansy-ui/core';
import { drive } from 'tansy-ui/core/testing';
import * as ui from 'tansy-ui/elements';
import 'tansy-ui/elements/define';
import { css, each, html, transition } from 'tansy-ui/html';
import { applyTheme, softTheme, toCss } from 'tansy-ui/themes';
import { describe, expect, it, vi } from 'vitest';
import { click, get, query, show, showWith, user } from './page.js';

const options = ['Ash', 'Birch'].map((label) => ({ value: label.toLowerCase(), label }));
const button = (label) => ui.Button.build().label(label);
const dialog = () => ui.Dialog.build().heading('Edit').defaultOpen(true);

describe('overlays', () => {
  it('answers the three questions', async () => {
    const confirmed = ui.confirmDialog({ heading: 'Delete?', confirmLabel: 'Delete' });
    await user.click(await screen.findByRole('button', { name: 'Delete' }));
    expect(await confirmed).toBe(true);
    const name = ui.promptDialog({ heading: 'Rename', label: 'Name', defaultValue: 'Ash' });
    expect(await screen.findByRole('textbox', { name: 'Name' })).toHaveFocus();
    await user.keyboard('Birch{Enter}');
    expect(await name).toBe('Birch');
    const seen = ui.alertDialog({ heading: 'Done' });
    await screen.findByRole('alertdialog', { name: 'Done' });
    await user.keyboard('{Escape}');
    await seen;
    expect(query('alertdialog')).toBeNull();
  });

  it('closes one layer for each Escape, and a dialog on its backdrop', async () => {
    const select = ui.Select.build().label('Tree').options(options);
    const closes = showWith('close', dialog().add(select));
    await click('combobox', 'Tree');
    await user.keyboard('{Escape}');
    expect(query('listbox')).toBeNull();
    expect(get('combobox', 'Tree')).toHaveFocus();
    await user.pointer({ keys: '[MouseLeft]', target: get('dialog'), coords: { clientX: 9 } });
    expect(closes).toMatchObject([{ reason: 'backdrop' }]);
  });

  it('closes a dialog by its form', async () => {
    const form = html.form().method('dialog').add(html.button().value('yes').add('Yes'));
    const closes = showWith('close', dialog().add(form));
    await click('button', 'Yes');
    expect(closes).toEqual([{ reason: 'form', value: 'yes' }]);
  });

  it('keeps the focus from what is behind a modal', () => {
    show([button('Behind'), dialog().add(button('Inside'))]);
    get('button', 'Behind').focus();
    expect(get('button', 'Inside')).toHaveFocus();
  });

  it('shows a toast above a modal, and runs its action', async () => {
    const run = vi.fn();
    show(dialog());
    ui.toast('Saved', { action: { label: 'Undo', run } });
    const undo = await within(get('dialog')).findByRole('button', { name: 'Undo' });
    expect(undo).toBeVisible();
    await user.click(undo);
    expect(run).toHaveBeenCalledOnce();
    await waitFor(() => expect(query('button', 'Undo')).toBeNull());
  });

  it('follows fake timers', async () => {
    // Jest fakes microtasks as well.
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance', 'queueMicrotask'],
    });
    const timed = userEvent.setup({ delay: null });
    vi.stubGlobal('jest', { advanceTimersByTime: vi.advanceTimersByTime });
    show(ui.Tooltip.build().text('Help').delay(700).add(button('Save')));
    ui.toast('Saved', { duration: 3000 });
    await timed.hover(get('button', 'Save'));
    expect(query('tooltip')).toBeNull();
    await vi.advanceTimersByTimeAsync(700);
    expect(get('tooltip', 'Help')).toBeVisible();
    expect(screen.getAllByText('Saved')[0]).toBeVisible();
    await vi.advanceTimersByTimeAsync(4000);
    expect(screen.queryByText('Saved')).toBeNull();
  });

  it('shows no tooltip for the focus that a click gives', async () => {
    show(ui.Tooltip.build().text('Help').add(button('Save')));
    await click('button', 'Save');
    expect(query('tooltip')).toBeNull();
  });

  it("runs a page's own dialog and popover", async () => {
    document.body.innerHTML = '<button>Open</button><dialog><p popover>Tip</p><input></dialog>';
    const [own, tip] = [document.querySelector('dialog'), screen.getByText('Tip')];
    await click('button', 'Open');
    own.showModal();
    expect(get('textbox')).toHaveFocus();
    expect(tip).not.toBeVisible();
    tip.showPopover();
    expect(tip).toBeVisible();
    expect([...document.querySelectorAll(':modal, :popover-open')]).toEqual([own, tip]);
    await user.keyboard('{Escape}');
    expect([tip.checkVisibility(), own.open]).toEqual([false, true]);
    await user.keyboard('{Escape}');
    expect(get('button', 'Open')).toHaveFocus();
    own.showModal();
    own.remove();
    document.body.append(own);
    expect(own.matches(':modal')).toBe(false);
  });
});

describe('custom elements', () => {
  it('join a form, and take a label from outside', async () => {
    document.body.innerHTML = `<form>
      <label for="guests">Guests</label><tansy-spin-entry id="guests" name="guests"></tansy-spin-entry>
      <tansy-select label="Tree" name="tree" options='${JSON.stringify(options)}'></tansy-select>
      <tansy-checkbox label="Pets" name="pets"></tansy-checkbox>
      <tansy-button label="Book" type="submit"></tansy-button>
    </form>`;
    const form = document.querySelector('form');
    let sent;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent = Object.fromEntries(new FormData(form));
    });
    await user.type(await screen.findByRole('spinbutton', { name: 'Guests' }), '3');
    await click('combobox', 'Tree');
    await click('option', 'Birch');
    await click('checkbox', 'Pets');
    await click('button', 'Book');
    expect(sent).toEqual({ guests: '3', tree: 'birch', pets: 'on' });
    expect(document.getElementById('guests').form === form).toBe(true);
  });

  it('have a validity', async () => {
    document.body.innerHTML = '<tansy-entry label="Name" required></tansy-entry>';
    const host = document.querySelector('tansy-entry');
    expect([host.willValidate, host.validity.valueMissing, host.checkValidity()]).toEqual([
      true,
      true,
      false,
    ]);
    await user.type(await screen.findByRole('textbox', { name: 'Name' }), 'Ash');
    expect(host.checkValidity()).toBe(true);
    host.setCustomValidity('Taken');
    expect([host.validationMessage, host.checkValidity()]).toEqual(['Taken', false]);
  });

  it('open a dialog in a shadow root', async () => {
    document.body.innerHTML = `<button>Open</button>
      <tansy-dialog heading="Edit"><tansy-entry label="Name"></tansy-entry></tansy-dialog>`;
    const host = document.querySelector('tansy-dialog');
    await click('button', 'Open');
    expect(query('textbox', 'Name')).toBeNull();
    host.open = true;
    await waitFor(() => expect(get('textbox', 'Name')).toHaveFocus());
    expect(within(host.shadowRoot).getByRole('dialog')).toBeVisible();
    await user.keyboard('Ash{Escape}');
    expect([host.open, host.firstElementChild.value]).toEqual([false, 'Ash']);
    expect(get('button', 'Open')).toHaveFocus();
  });
});

describe('the rest of the kit', () => {
  it('applies a theme, by script and as a stylesheet', async () => {
    const remove = applyTheme(softTheme, { scheme: 'dark' });
    const sheet = Object.assign(document.createElement('style'), { textContent: toCss(softTheme) });
    document.body.append(sheet, document.createElement('tansy-card'));
    const clicks = showWith('click', button('Save'));
    await click('button', 'Save');
    expect(clicks).toHaveLength(1);
    expect(document.documentElement).toHaveAttribute('data-tansy-theme');
    remove();
  });

  it("hides what a view's style hides", async () => {
    const shown = atom(false);
    const hidden = css().hover(css().opacity(1)).display('none');
    show(() =>
      html
        .p()
        .style(shown.get() ? css().display('flex') : hidden)
        .add(button('Save')),
    );
    expect(query('button', 'Save')).toBeNull();
    shown.set(true);
    expect(await screen.findByRole('button', { name: 'Save' })).toBeVisible();
  });

  it("follows the window's width", async () => {
    show(
      html
        .p()
        .style(css().media('(width < 40rem)', css().display('none')))
        .add('Wide'),
    );
    const changed = vi.fn();
    matchMedia('(min-width: 300px) and (max-width: 40rem)').addEventListener('change', changed);
    expect(screen.getByText('Wide')).toBeVisible();
    const resize = (width) => {
      if (window.happyDOM) return window.happyDOM.setViewport({ width });
      window.innerWidth = width;
      fireEvent(window, new Event('resize'));
    };
    resize(375);
    expect(screen.getByText('Wide')).not.toBeVisible();
    expect(changed.mock.calls).toMatchObject([[{ matches: true }]]);
    resize(1024);
  });

  it('lets a transition end', async () => {
    const names = atom(['Ash', 'Birch']);
    const row = (name) => transition(html.p().add(name));
    show(() => html.div().add(each(names.get(), String, row)));
    names.set(['Birch']);
    await waitFor(() => expect(screen.queryByText('Ash')).toBeNull());
    expect(screen.getByText('Birch')).toBeVisible();
  });

  it('follows a link with the router', async () => {
    class App extends Element {
      router = router(routes({ home: '/', about: '/about' }));
      view() {
        const link = html.a().href('/about').add('About');
        return html.main().add(html.h1().add(this.router.route.get().name), link);
      }
    }
    show(App.build());
    await click('link', 'About');
    expect(await screen.findByRole('heading', { name: 'about' })).toHaveFocus();
  });

  it("exports a table's rows", async () => {
    const made = vi.spyOn(URL, 'createObjectURL');
    const download = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
    const table = ui.DataTable.build().label('Trees').rows(options).exportName('trees');
    show(table.columns([{ key: 'label', label: 'Tree' }]).rowKey(({ value }) => value));
    await click('button', /CSV|Export/);
    expect(download.mock.contexts[0].download).toBe('trees');
    expect(made.mock.calls[0][0].type).toMatch('text/csv');
  });

  it('takes dropped files, and submits them', async () => {
    show(html.form().add(ui.FileInput.build().label('Photo').name('photo')));
    const files = [new window.File(['a'], 'a.png')];
    fireEvent.drop(screen.getByLabelText('Photo'), { dataTransfer: { files, types: ['Files'] } });
    await screen.findByRole('button', { name: /a\.png/ });
    expect(new FormData(document.querySelector('form')).get('photo').name).toBe('a.png');
  });

  it('drives an Element as in plain Node', async () => {
    const Timer = component((_, orders) => (orders.after(500, () => {}), () => null));
    const app = drive(Timer);
    await app.advance(500);
    expect(app.orders.map(({ status }) => status)).toEqual(['done']);
    app.dispose();
  });
});
