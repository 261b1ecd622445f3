import { byRole, captureWarnings, click, expect, press } from '@tansy/tools/testing';
import { CONTROLS, frame, page, record } from './widgets.fixture.js';

const NATIVE = { tag: 'input', a: 'a', b: 'ab', edit: ['End', 'b'] };
const SEND = '<button id="send">Send</button>';
const brokenRules = ({ validity }) =>
  Object.keys(ValidityState.prototype).filter((flag) => flag !== 'valid' && validity[flag]);

// The native input is here to show that each test asks for what the browser does.
for (const spec of [NATIVE, ...CONTROLS]) {
  const { tag, props, prop = 'value', a: first, b: next, edit, submits, neverEmpty } = spec;
  const keys = prop === 'checked' ? ['Space'] : Array.isArray(edit) ? edit : edit(false);
  const [before, after] = submits ?? [first, next].map((value) => [value].flat().map(String));
  const control = (more = '') =>
    `<${tag} id="c" name="n" aria-label="Field" locale="en-US" ${more}></${tag}>`;

  async function open(markup, given = {}) {
    const $ = await page('<div></div>');
    const holder = document.createElement('div');
    holder.innerHTML = markup;
    const host = Object.assign(holder.querySelector('#c'), props, given);
    $('div').append(holder);
    await frame();
    const form = $('#f');
    const data = (of = form) => new FormData(of).getAll('n').map((entry) => entry.name ?? entry);
    const sent = [];
    holder.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push([event.target.id, data(event.target)]);
    });
    return { $, host, form, data, sent };
  }

  describe(`<${tag}> with ${JSON.stringify(first)}, as a native control,`, () => {
    if (!neverEmpty) {
      it('is invalid while it is required and empty', async () => {
        const { $, host, form, sent } = await open(
          `<form id="f">${control('required')}${SEND}</form>`,
        );
        const events = record(host, 'invalid');
        expect([host.matches(':invalid'), host.willValidate, brokenRules(host)]).to.eql([
          true,
          true,
          ['valueMissing'],
        ]);
        expect(host.validationMessage).not.to.equal('');
        expect([host.checkValidity(), form.checkValidity(), events.length]).to.eql([
          false,
          false,
          2,
        ]);
        await frame();
        await click($('#send'));
        await frame();
        expect(host.contains(document.activeElement)).to.equal(true);
        expect([events.length, sent]).to.eql([3, []]);
        host[prop] = next;
        expect([host.matches(':valid'), form.checkValidity(), host.validationMessage]).to.eql([
          true,
          true,
          '',
        ]);
      });

      it('leaves the report to a listener that cancels `invalid`', async () => {
        const { host, form } = await open(`<form id="f">${control('required')}</form>`);
        host.addEventListener('invalid', (event) => event.preventDefault());
        expect([form.reportValidity(), host.reportValidity()]).to.eql([false, false]);
        expect(host.contains(document.activeElement)).to.equal(false);
      });
    }

    it('holds a custom error until it is cleared', async () => {
      const { host, form, sent } = await open(`<form id="f">${control()}</form>`, {
        [prop]: first,
      });
      const events = record(host, 'invalid');
      host.setCustomValidity('Taken');
      expect([host.matches(':invalid'), brokenRules(host), host.validationMessage]).to.eql([
        true,
        ['customError'],
        'Taken',
      ]);
      expect([host.reportValidity(), events.length]).to.eql([false, 1]);
      await frame();
      expect(host.contains(document.activeElement)).to.equal(true);
      host[prop] = next;
      form.requestSubmit();
      expect(sent).to.eql([]);
      host.setCustomValidity('');
      form.requestSubmit();
      expect(sent).to.eql([['f', after]]);
    });

    for (const by of ['its property', 'fieldset', 'tansy-fieldset']) {
      it(`is disabled by ${by}`, async () => {
        const box = by === 'its property' ? 'div' : by;
        const markup = `<form id="f"><${box} id="box" label="Group">${control()}</${box}></form>`;
        const { $, host, form, data } = await open(markup, { [prop]: first });
        const owner = box === 'div' ? host : $('#box');
        const state = () => [
          host.matches(':disabled'),
          host.willValidate,
          form.checkValidity(),
          data(),
        ];
        host.setCustomValidity('Taken');
        owner.disabled = true;
        await frame();
        host[prop] = next;
        host.focus();
        expect([...state(), host.validationMessage]).to.eql([true, false, true, [], '']);
        expect(host.contains(document.activeElement)).to.equal(false);
        owner.disabled = false;
        await frame();
        expect(state()).to.eql([false, true, false, after]);
      });
    }

    it('belongs to the form that it names, and not to the one around it', async () => {
      const warnings = captureWarnings();
      const initial = prop === 'value' ? 'defaultValue' : 'defaultChecked';
      const markup = `<form id="f">${SEND}</form><form id="g">${control('form="f"')}</form>`;
      const { $, host, form, data, sent } = await open(markup, { [initial]: first });
      expect([host.form === form, data(), data($('#g'))]).to.eql([true, before, []]);
      host.focus();
      await press(...keys);
      await click($('#send'));
      expect(sent).to.eql([['f', after]]);
      $('#g').reset();
      await frame();
      expect(data()).to.eql(after);
      form.reset();
      await frame();
      expect([host[prop], data()]).to.eql([first, before]);
      host.setCustomValidity('Taken');
      expect([form.checkValidity(), $('#g').checkValidity()]).to.eql([false, true]);
      host.removeAttribute('form');
      await frame();
      expect([data(), data($('#g')), warnings]).to.eql([[], before, []]);
    });

    it('submits the form that it names on Enter, if it would submit one around it', async () => {
      const sends = async (markup) => {
        const { host, sent } = await open(markup, { [prop]: first });
        host.focus();
        await press('Enter');
        await frame();
        host.closest('div').remove();
        return sent;
      };
      const inside = await sends(`<form id="f">${control()}${SEND}</form>`);
      const outside = await sends(
        `<form id="f">${SEND}</form><form id="g">${control('form="f"')}<button>No</button></form>`,
      );
      expect(outside).to.eql(inside);
    });
  });
}

describe("a control's tag", () => {
  for (const [markup, rule] of [
    ['<tansy-entry type="email" value="a"', 'typeMismatch'],
    ['<tansy-entry pattern="b" value="a"', 'patternMismatch'],
    ['<tansy-entry min-length="2" value="a"', 'tooShort'],
    ['<tansy-entry max-length="1" value="ab"', 'tooLong'],
    ['<tansy-spin-entry min="2" value="1"', 'rangeUnderflow'],
    ['<tansy-date-picker max="2020-01-01" value="2021-01-01"', 'rangeOverflow'],
  ]) {
    it(`has ${rule} for ${markup}>`, async () => {
      expect(brokenRules((await page(`${markup} label="A">`))('*'))).to.eql([rule]);
    });
  }

  it('has the validity of the new value when `input` fires', async () => {
    const $ = await page(
      '<form><tansy-pin-entry label="A" length="2" required></tansy-pin-entry></form>',
    );
    const seen = [];
    $('form').addEventListener('input', ({ target }) => seen.push(target.matches(':valid')));
    $('tansy-pin-entry').focus();
    await press('1', '2');
    expect(seen).to.eql([false, true]);
  });

  it('is not validated while it is read-only, and is enabled by disabled="false"', async () => {
    const host = (await page('<tansy-entry label="A" required disabled="false"></tansy-entry>'))(
      '*',
    );
    expect(host.matches(':enabled:invalid')).to.equal(true);
    host.readonly = true;
    expect([host.willValidate, host.checkValidity()]).to.eql([false, true]);
  });
});

describe('<tansy-fieldset disabled>', () => {
  const GROUP = `<tansy-fieldset label="Group" disabled><label slot="label"><input type="checkbox">On</label>
    <tansy-card><tansy-button>Go</tansy-button></tansy-card><tansy-entry label="A"></tansy-entry></tansy-fieldset>`;
  const disabled = () =>
    [byRole('checkbox'), byRole('button'), byRole('textbox')].map((each) => each.disabled);

  it('spares its label, reaches what comes later, and frees what leaves', async () => {
    const $ = await page(GROUP);
    expect([...disabled(), $('tansy-entry').disabled]).to.eql([false, true, true, undefined]);
    const late = $('tansy-card').appendChild(document.createElement('select'));
    await frame();
    expect(late.disabled).to.equal(true);
    $('tansy-fieldset').after(late, $('tansy-entry'));
    await frame();
    expect([late.disabled, byRole('textbox').disabled]).to.eql([false, false]);
  });

  it('leaves disabled what the page disabled meanwhile', async () => {
    const $ = await page(GROUP);
    $('tansy-entry').toggleAttribute('disabled', true);
    $('tansy-button').disabled = true;
    await frame();
    $('tansy-fieldset').disabled = false;
    await frame();
    expect(disabled()).to.eql([false, true, true]);
  });

  it('frees the controls of its copy', async () => {
    const $ = await page(GROUP);
    $('tansy-fieldset').replaceWith($('tansy-fieldset').cloneNode(true));
    await frame();
    $('tansy-fieldset').disabled = false;
    await frame();
    expect(disabled()).to.eql([false, false, false]);
  });
});
