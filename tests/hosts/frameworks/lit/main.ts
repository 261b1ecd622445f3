import { html, LitElement } from 'lit';
import { rooms, sentBy } from '../shared.js';

const EMPTY = { guests: 2 as number | null, room: null as string | null, breakfast: false };

class BookingApp extends LitElement {
  #state = { ...EMPTY, open: false, sent: '' };

  #set(changes: object) {
    this.#state = { ...this.#state, ...changes };
    this.requestUpdate();
  }

  override firstUpdated() {
    this.renderRoot.querySelector('tansy-spin-entry')!.min = 1;
  }

  override render() {
    const { open, guests, room, breakfast, sent } = this.#state;
    const take = (name: keyof typeof EMPTY) => (event: CustomEvent) =>
      this.#set({ [name]: event.detail });
    return html`
      <tansy-button @click=${() => this.#set({ open: true })}>${sent ? 'Change' : 'Book'}</tansy-button>
      <p id="state">${JSON.stringify([open, guests, room, breakfast])}</p>
      <p id="sent">${sent}</p>
      <tansy-dialog heading="Booking" .open=${open} @close=${() => this.#set({ open: false })}>
        <form method="dialog" @submit=${(event: Event) => this.#set({ sent: sentBy(event.target) })}>
          <tansy-spin-entry label="Guests" name="guests" .value=${guests} @change=${take('guests')}></tansy-spin-entry>
          <tansy-select label="Room" name="room" required .options=${rooms} .value=${room} @change=${take('room')}></tansy-select>
          <tansy-checkbox label="Breakfast" name="breakfast" .checked=${breakfast} @change=${take('breakfast')}></tansy-checkbox>
          <tansy-button label="Clear" @click=${() => this.#set(EMPTY)}></tansy-button>
          <tansy-button label="Save" type="submit"></tansy-button>
        </form>
      </tansy-dialog>
    `;
  }
}

customElements.define('booking-app', BookingApp);
