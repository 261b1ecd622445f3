import { byRole, captureWarnings, click, expect, press, type } from '@tansy/tools/testing';
import { active, frame, page, record } from './widgets.fixture.js';

describe('a custom element in a template', () => {
  it('closes, clears or empties when its attribute is removed', async () => {
    const $ = await page(`<tansy-checkbox label="A" checked></tansy-checkbox>
      <tansy-entry label="B" value="b"></tansy-entry><tansy-dialog heading="C" open></tansy-dialog>`);
    const state = { checkbox: 'checked', entry: 'value', dialog: 'open' };
    const read = () => Object.entries(state).map(([tag, name]) => $(`tansy-${tag}`)[name]);
    expect(read()).to.eql([true, 'b', true]);
    for (const [tag, name] of Object.entries(state)) $(`tansy-${tag}`).removeAttribute(name);
    await frame();
    expect(read()).to.eql([false, '', false]);
  });

  it('loses a prop that is blanked and then removed, as Vue does for null', async () => {
    const warnings = captureWarnings();
    const host = (await page('<tansy-spin-entry label="A"></tansy-spin-entry>'))('*');
    Object.assign(host, { value: 4, max: 9, size: 'small' });
    await frame();
    for (const [name, blank] of Object.entries({ value: 0, max: 0, size: '' })) {
      host[name] = blank;
      host.removeAttribute(name);
    }
    await frame();
    expect([byRole('spinbutton').value, byRole('spinbutton').ariaValueMax]).to.eql(['', null]);
    expect(warnings).to.eql([]);
  });

  it("takes a property under its attribute's name", async () => {
    const $ = await page('<div></div>');
    const host = document.createElement('tansy-slider');
    $('div').append(Object.assign(host, { label: 'A', 'default-value': [1, 5] }));
    expect(host.value).to.eql([1, 5]);
  });

  it('follows the text of its label', async () => {
    const $ = await page('<label for="a">Name</label><tansy-entry id="a"></tansy-entry>');
    $('label').firstChild.data = 'Nom';
    await frame();
    expect(byRole('textbox', 'Nom')).to.equal($('input'));
  });
});

describe('a custom element, like a native control,', () => {
  const ENTRY = '<tansy-entry label="A"></tansy-entry><button>Next</button>';

  it('fires focus, change and blur in that order', async () => {
    const events = record((await page(ENTRY))('tansy-entry'), 'focus', 'change', 'blur');
    await click(byRole('textbox'));
    await press('a', 'Tab');
    expect(events.map(([name]) => name)).to.eql(['focus', 'change', 'blur']);
  });

  it('fires no change for typing that is undone, and never a value that code has replaced', async () => {
    const host = (await page(ENTRY))('tansy-entry');
    const events = record(host, 'change');
    host.focus();
    await press('a', 'Backspace', 'Tab');
    host.focus();
    await type('ab');
    host.value = 'AB';
    await press('Tab');
    expect(events).to.eql([['change', 'AB']]);
  });

  it('fires nothing for a morph, and keeps the caret', async () => {
    const host = (await page(ENTRY))('tansy-entry');
    host.focus();
    await press('a', 'c', 'ArrowLeft');
    const events = record(host, 'focus', 'change', 'blur');
    host.replaceChildren();
    await frame();
    expect(events).to.eql([]);
    await press('b', 'Tab');
    expect(events.map(([name]) => name)).to.eql(['change', 'blur']);
    expect(host.value).to.equal('abc');
  });

  it('takes the focus from the tag that it replaces', async () => {
    const markup =
      '<tansy-entry label="A"></tansy-entry><tansy-entry id="b" label="B" value="ac"></tansy-entry>';
    const $ = await page(`<div>${markup}</div>`);
    $('#b').focus();
    await press('End', 'ArrowLeft');
    $('div').innerHTML = markup;
    await frame();
    await press('b');
    expect($('#b').value).to.equal('abc');
  });

  it('has a new prop by the time that a method is called', async () => {
    const $ = await page('<tansy-entry label="A" disabled></tansy-entry>');
    const host = $('tansy-entry');
    host.disabled = false;
    host.focus();
    expect(active() === $('input')).to.equal(true);
    host.required = true;
    expect(host.checkValidity()).to.equal(false);
    host.blur();
    expect(active() === document.body).to.equal(true);
  });

  it('submits the form that a button names, by click() or by Enter', async () => {
    const $ = await page(`<form id="f"><input aria-label="A"><input aria-label="B"></form>
      <tansy-button type="submit">Save</tansy-button>`);
    let count = 0;
    $('form').addEventListener('submit', (event) => (event.preventDefault(), count++));
    $('tansy-button').form = 'f';
    await frame();
    $('tansy-button').click();
    await click(byRole('textbox', 'A'));
    await press('Enter');
    $('tansy-button').form = undefined;
    await frame();
    await click(byRole('button', 'Save'));
    expect(count).to.equal(2);
  });
});
