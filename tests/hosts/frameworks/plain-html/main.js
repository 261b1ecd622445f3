import { applyTheme, css, defineTheme } from '/tansy/tansy.js';

applyTheme(
  defineTheme({
    name: 'inn',
    tokens: { radius: { medium: '13px' } },
    parts: { dialog: { heading: css().fontStyle('italic') } },
  }),
);

const book = document.getElementsByTagName('tansy-button')[0];
const dialog = document.getElementsByTagName('tansy-dialog')[0];
const guests = document.getElementsByTagName('tansy-spin-entry')[0];
const room = document.getElementsByTagName('tansy-select')[0];
const breakfast = document.getElementsByTagName('tansy-checkbox')[0];
const [state, sent] = document.querySelectorAll('#state, #sent');
const [form] = document.forms;

function show() {
  state.textContent = JSON.stringify([dialog.open, guests.value, room.value, breakfast.checked]);
}

book.addEventListener('click', () => {
  dialog.open = true;
  show();
});
dialog.addEventListener('close', show);
form.addEventListener('change', show);
form.addEventListener('submit', () => {
  const entries = /** @type {[string, string][]} */ ([...new FormData(form)]);
  sent.textContent = entries.map((entry) => entry.join('=')).join('&');
  book.textContent = 'Change';
});
show();
