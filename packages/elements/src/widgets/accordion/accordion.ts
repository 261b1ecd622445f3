import { controlled, type PropDeclarations } from '@tansy/core';
import { fromWriter } from '@tansy/core/internal';
import { type Child, each, html } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { iconView } from '../../shared/icons/icon-view.js';
import { indexForKey } from '../../shared/focus/arrow-keys.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { accordionParts as parts } from './accordion.styles.js';

const NONE: readonly string[] = [];

/** One section of an {@link Accordion}. */
export interface AccordionItem {
  /** What identifies it. */
  readonly value: string;
  readonly label: string;
  readonly content?: Child;
  readonly disabled?: boolean;
}

/** The props of an {@link Accordion}. */
export interface AccordionProps extends WidgetProps {
  /** The sections, each with a `value`, a `label` and its `content`. */
  items: readonly AccordionItem[];
  /** The open sections. Inline, giving them makes the parent their owner. */
  value?: readonly string[] | null;
  /** The sections that start open. */
  defaultValue?: readonly string[] | null;
  /** Lets several be open at once. */
  multiple?: boolean;
  /** The rank of the sections' headings in the page's outline. */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
}

/** The events of an {@link Accordion}. */
export interface AccordionEvents {
  /** The user opened or closed a section. It carries all that are open now. */
  change: readonly string[];
}

/** Sections that open and close. A closed one keeps its state, and the browser's search opens it. */
export class Accordion extends Widget<AccordionProps, AccordionEvents> {
  static parts = parts;
  static props = {
    ...widgetProps,
    items: 'object',
    value: 'object',
    defaultValue: 'object',
    multiple: 'boolean',
    level: { kind: [1, 2, 3, 4, 5, 6], default: 3 },
  } as const satisfies PropDeclarations<AccordionProps>;
  static events = ['change'] as const;

  readonly #value = controlled(this, 'value', 'defaultValue', NONE);
  readonly #id = uniqueId();

  /** The open sections. */
  get value(): readonly string[] {
    return this.#value.get() ?? NONE;
  }

  #toggle({ value }: AccordionItem): WidgetMsg {
    return act('toggle', () => {
      const others = this.value.filter((each) => each !== value);
      const next = this.value.includes(value)
        ? others
        : [...(this.props.multiple ? others : []), value];
      this.#value.set(next);
      this.orders.emit('change', next);
    });
  }

  #onKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const root = event.currentTarget.closest(`.${parts.root.className}`)!;
    const triggers = [
      ...root.querySelectorAll<HTMLElement>(':scope > * > [role=heading] > :enabled'),
    ];
    const to = indexForKey(
      event,
      'vertical',
      triggers.indexOf(event.currentTarget),
      triggers.length,
    );
    if (to === undefined) return;
    event.preventDefault();
    triggers[to]!.focus();
  }

  #section(item: AccordionItem, index: number): Child<WidgetMsg> {
    const id = `${this.#id}-${index}`;
    const open = this.value.includes(item.value);
    const trigger = html
      .button()
      .part(parts.trigger)
      .type('button')
      .id(id)
      .disabled(!!item.disabled)
      .aria('expanded', open)
      .aria('controls', `${id}-panel`)
      .on('click', () => this.#toggle(item))
      .on('keydown', (event) => this.#onKey(event))
      .add(item.label, iconView(glyph('M4 6l4 4l4-4')).part(parts.indicator));
    const hidden = item.disabled ? '' : 'until-found';
    const panel = html
      .div()
      .id(`${id}-panel`)
      .role(open ? 'region' : undefined)
      .aria('labelledby', open ? id : undefined)
      .attr('hidden', open ? undefined : hidden)
      .on('beforematch', ({ target, currentTarget }) =>
        target === currentTarget ? this.#toggle(item) : undefined,
      )
      .add(html.div().part(parts.content).add(fromWriter(this, item.content)));
    return html
      .div()
      .part(parts.item)
      .add(html.div().role('heading').aria('level', this.props.level).add(trigger), panel);
  }

  view(): Child<WidgetMsg> {
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .onRender(holdFocus())
      .add(
        each(
          this.props.items ?? [],
          ({ value }) => value,
          (item, index) => this.#section(item, index),
        ),
      );
  }
}
