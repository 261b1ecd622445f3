import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { serveGallery } from '../support/gallery.js';
import { focused, visit } from '../support/visit.js';

let browser, site;

before(async () => {
  site = await serveGallery();
  browser = await launchBrowser();
});

after(async () => {
  site?.close();
  await browser?.close();
});

const open = (name, steps) => visit(browser, `${site.url}demo.html?name=${name}`, steps);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

describe('TodoMVC', () => {
  const titles = (page) => page.locator('.todo-list label').allTextContents();
  const box = (page, name) => page.getByRole('checkbox', { name, exact: true });
  const withTodos = (steps) =>
    open('todomvc', async (page) => {
      await focused(page.locator('.todoapp .new-todo'));
      assert.equal(await page.locator('.main, .footer').count(), 0);
      for (const title of [' sow ', '   ', '<b>water</b>', 'reap']) {
        await page.keyboard.type(`${title}\n`);
      }
      await steps(page);
    });

  it('adds trimmed todos, counts them, and completes and removes them', () =>
    withTodos(async (page) => {
      assert.deepEqual(await titles(page), ['sow', '<b>water</b>', 'reap']);
      assert.equal(await page.getByLabel('New todo').inputValue(), '');
      assert.equal(await page.locator('.todo-count').textContent(), '3 items left');
      assert.equal(await page.locator('.clear-completed').count(), 0);
      await box(page, 'Mark all as complete').check();
      assert.equal(await page.locator('li.completed').count(), 3);
      await box(page, 'reap').uncheck();
      assert.equal(await box(page, 'Mark all as complete').isChecked(), false);
      assert.equal(await page.locator('.todo-count').textContent(), '1 item left');
      await press(page, 'Clear completed');
      assert.deepEqual(await titles(page), ['reap']);
      await press(page, 'Delete reap');
      assert.equal(await page.locator('.main, .footer').count(), 0);
    }));

  it('saves an edit on Enter and on blur, drops it on Escape, and deletes an empty todo', () =>
    withTodos(async (page) => {
      async function edit(title, text, key) {
        await page.getByText(title, { exact: true }).dblclick();
        await focused(page.locator('li.editing .edit'));
        assert.equal(await box(page, title).count(), 0);
        await page.getByLabel(`Edit ${title}`).fill(text);
        await page.keyboard.press(key);
      }
      await edit('sow', ' plant ', 'Enter');
      await focused(box(page, 'plant'));
      await edit('plant', 'dropped', 'Escape');
      await edit('reap', 'pick', 'Shift+Tab');
      await edit('<b>water</b>', ' ', 'Enter');
      assert.deepEqual(await titles(page), ['plant', 'pick']);
    }));

  it('filters by its address, and keeps todos and filter over a reload', () =>
    withTodos(async (page) => {
      await page.getByRole('link', { name: 'Active' }).click();
      await box(page, 'sow').click();
      assert.equal(await page.locator('.toggle:checked').count(), 0);
      await page.getByRole('link', { name: 'Completed' }).click();
      assert.match(page.url(), /#\/completed$/);
      await page.reload();
      await page.locator('.filters .selected', { hasText: 'Completed' }).waitFor();
      assert.deepEqual(await titles(page), ['sow']);
      const stored = await page.evaluate(() => JSON.parse(localStorage['todos-tansy']));
      assert.deepEqual(stored.value[0], { id: 1, title: 'sow', completed: true });
      await page.goBack();
      await page.locator('.filters .selected', { hasText: 'Active' }).waitFor();
      assert.deepEqual(await titles(page), ['<b>water</b>', 'reap']);
    }));

  it('undoes and redoes', () =>
    withTodos(async (page) => {
      await press(page, 'Delete sow');
      for (const name of ['Undo', 'Undo']) await press(page, name);
      assert.deepEqual(await titles(page), ['sow', '<b>water</b>']);
      await press(page, 'Redo');
      assert.deepEqual(await titles(page), ['sow', '<b>water</b>', 'reap']);
    }));
});

describe('the other examples', () => {
  it('keep two temperatures in step', () =>
    open('temperature', async (page) => {
      const slider = (name) => page.getByRole('slider', { name });
      await slider('Celsius').press('End');
      assert.equal(await slider('Fahrenheit').inputValue(), '212');
      for (let step = 0; step < 9; step++) await slider('Fahrenheit').press('ArrowLeft');
      assert.deepEqual(await page.getByRole('status').allTextContents(), ['95 °C', '203 °F']);
    }));

  it('search as you type, and recover from a failure', () =>
    open('search', async (page) => {
      const says = (text) => page.getByRole('status').filter({ hasText: text }).waitFor();
      await page.getByRole('searchbox').pressSequentially('sao');
      await says('Found: 1');
      assert.match(await page.getByRole('listitem').textContent(), /^São Tomé/);
      await page.context().setOffline(true);
      await page.getByRole('searchbox').fill('iceland');
      await says('failed');
      await page.context().setOffline(false);
      await press(page, 'Try again');
      await page.getByRole('listitem').filter({ hasText: 'Iceland' }).waitFor();
    }));

  it('show one model in two views, and tell a sibling over the bus', () =>
    open('two-views', async (page) => {
      const field = page.getByRole('spinbutton');
      await field.press('ArrowUp');
      await press(page, 'Add five');
      assert.equal(await field.inputValue(), '7');
      await press(page, 'Order 7');
      await page.getByText('The warehouse has sent 7.').waitFor();
      assert.equal(await field.inputValue(), '0');
    }));
});

describe('the checkout', () => {
  it('leads from a failed submit, through a check and a server error, to an order', () =>
    open('checkout', async (page) => {
      const box = (name) => page.getByRole('textbox', { name, exact: true });
      await press(page, 'Place the order');
      await focused(box('Email'));
      await box('Email').fill('taken@example.com');
      await page.getByText('That address has an account.').waitFor();
      await box('Email').fill('new@example.com');
      await page.getByLabel('Password', { exact: true }).fill('tanacetum');
      await box('Code').fill('654321');
      await press(page, 'Add a seed');
      await page.getByRole('combobox', { name: 'Seed 2' }).press('y');
      await page.keyboard.press('Tab');
      await box('Street').fill('1 Meadow Lane');
      await page.getByRole('combobox', { name: 'Country' }).fill('sao');
      await page.keyboard.press('Enter');
      await page.getByLabel('Day', { exact: true }).fill('2030-05-06');
      await page.getByRole('checkbox', { name: 'I accept the terms' }).check();
      await press(page, 'Place the order');
      await page.getByText('That code is not right.').waitFor();
      await focused(box('Code'));
      await box('Code').fill('123456');
      await page.keyboard.press('Enter');
      await page.getByRole('region').getByText('It comes on 2030-05-06.').first().waitFor();
    }));
});

describe('the admin screen', () => {
  it('filters 100,000 orders, edits one, deletes it and takes that back', () =>
    open('admin', async (page) => {
      const row = page.getByRole('row', { name: /#99999/ });
      await page.getByText('100,000 rows').first().waitFor();
      assert.ok((await page.getByRole('row').count()) < 100);
      await page.getByRole('searchbox').fill('99999');
      await press(page, 'Edit order 99999');
      await page.getByRole('textbox', { name: 'Customer' }).fill('Roof Garden');
      await page.keyboard.press('Enter');
      await row.getByText('Roof Garden').waitFor();
      await row.getByRole('checkbox').click();
      await press(page, 'Delete');
      await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
      await row.waitFor({ state: 'detached' });
      await press(page, 'Undo');
      await row.getByText('Roof Garden').waitFor();
    }));
});
