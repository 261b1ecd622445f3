import { invalidate } from '@tansy/core/internal';
import { type Child, html, type HtmlBuilder, type Ref } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { isRtl } from '../../shared/focus/arrow-keys.js';
import { tabsParts } from './tabs.styles.js';

/** The buttons of a list of tabs that does not fit, and what keeps the chosen tab in sight. */
export class Scroller {
  readonly #owner: object;
  readonly #list: Ref;
  /** Whether there is more before, and more after. */
  #more = [false, false];
  #revealed: unknown;

  constructor(owner: object, list: Ref) {
    this.#owner = owner;
    this.#list = list;
  }

  #measure(list: HTMLElement): void {
    const from = Math.abs(list.scrollLeft);
    // Against the whole bar, or the buttons would keep themselves there.
    const overflows = list.scrollWidth > list.parentElement!.clientWidth + 1;
    const more = [
      overflows && from > 1,
      overflows && from + list.clientWidth < list.scrollWidth - 1,
    ];
    if (more.join() === this.#more.join()) return;
    if (more.includes(true) !== this.#more.includes(true)) this.#revealed = undefined;
    this.#more = more;
    invalidate(this.#owner);
  }

  /** Unlike `scrollIntoView`, this leaves the page where it is. */
  #reveal(list: HTMLElement): void {
    const tab = list.querySelector('[aria-selected=true]')?.getBoundingClientRect();
    const box = list.getBoundingClientRect();
    if (tab)
      list.scrollLeft += Math.min(0, tab.left - box.left) || Math.max(0, tab.right - box.right);
  }

  /** Makes a box the list, in which the tab of `chosen` is brought into sight. */
  watch(box: HtmlBuilder<'div'>, chosen: unknown): HtmlBuilder<'div'> {
    return box
      .on('scroll', ({ currentTarget }) => this.#measure(currentTarget))
      .onMount((list) => {
        const observer = new ResizeObserver(() => this.#measure(list));
        observer.observe(list.parentElement!);
        return () => observer.disconnect();
      })
      .onRender((list) => {
        if (chosen !== this.#revealed) this.#reveal(list);
        this.#revealed = chosen;
        this.#measure(list);
      });
  }

  /** A button for the pointer alone, since the keyboard scrolls by moving the focus. */
  button(way: -1 | 1): Child {
    const scroll = (): void => {
      const list = this.#list.current!;
      const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches
        ? 'instant'
        : 'smooth';
      list.scrollBy({ left: way * (isRtl(list) ? -0.7 : 0.7) * list.clientWidth, behavior });
    };
    return (
      this.#more.includes(true) &&
      html
        .button()
        .part(tabsParts.scroll)
        .type('button')
        .tabindex(-1)
        .aria('hidden', true)
        .disabled(!this.#more[way < 0 ? 0 : 1])
        .on('mousedown', (event) => event.preventDefault())
        .on('click', scroll)
        .add(glyph(way < 0 ? 'M10 4L6 8l4 4' : 'M6 4l4 4l-4 4'))
    );
  }
}
