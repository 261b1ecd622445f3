import { controlled } from '@tansy/core';
import { type Child, css, each, html, ref } from '@tansy/html';
import { show } from '@tansy/html/internal';
import { warnOfBranch } from '#dev/elements';
import { glyph } from '../icon/glyph.js';
import { iconView } from '../icon/icon-view.js';
import { Language } from '../language/language.js';
import { isRtl } from '../roving/arrow-keys.js';
import { holdFocus } from '../roving/hold-focus.js';
import { act, Widget, type WidgetMsg } from '../widget/widget.js';
import { spinnerView } from '../button/spinner.js';
import { checkMark } from '../checkbox/checkbox-look.js';
import { sameValue } from '../field/field-value.js';
import { fold } from '../typeahead/fold.js';
import { Typeahead } from '../typeahead/typeahead.js';
import { lastResult } from '../widget/last-result.js';
import { RowWindow } from '../windowing/row-window.js';
import {
  checkStates,
  flatten,
  isBranch,
  toggleCheck,
  type TreeItem,
  type TreeNode,
  visibleOf,
} from './nodes.js';
import { type TreeEvents, type TreeProps, treeProps } from './tree.props.js';
import { treeStrings } from './tree.strings.js';
import { treeParts as parts } from './tree.styles.js';

const NONE: readonly string[] = [];

/** Items inside items, which open and close: `Tree.build().label('Files').items([…])`. */
export class Tree extends Widget<TreeProps, TreeEvents> {
  static parts = parts;
  static props = treeProps;
  static events = ['change', 'expand', 'activate'] as const;

  readonly #value = controlled(this, 'value', 'defaultValue', NONE);
  readonly #expanded = controlled(this, 'expanded', 'defaultExpanded', NONE);
  readonly #language = new Language(this);
  readonly #window = new RowWindow(this);
  readonly #typeahead = new Typeahead();
  readonly #root = ref();
  #loaded: ReadonlyMap<string, readonly TreeItem[]> = new Map();
  readonly #loads = new Map<string, 'loading' | 'failed'>();
  /** The item with the tab stop, and the one that a Shift range starts at. */
  #active: TreeNode | undefined;
  #anchor: string | undefined;
  /** The item that was chosen last, where the range of Shift+Space starts. */
  #picked: string | undefined;

  // A scroll renders again, and must not walk the whole tree each time.
  readonly #nodesOf = lastResult(flatten);
  readonly #openOf = lastResult((values: readonly string[]) => new Set(values));
  readonly #chosenOf = lastResult((values: readonly string[]) => new Set(values));
  readonly #rowsOf = lastResult(visibleOf);
  readonly #statesOf = lastResult(checkStates);
  readonly #placesOf = lastResult(
    (rows: readonly TreeNode[]) => new Map(rows.map(({ item }, at) => [item.value, at])),
  );
  readonly #labelsOf = lastResult((rows: readonly TreeNode[]) =>
    rows.map(({ item }) => fold(item.label)),
  );

  /** The chosen items. */
  get value(): readonly string[] {
    return this.#value.get() ?? NONE;
  }

  get #nodes(): TreeNode[] {
    return this.#nodesOf(this.props.items ?? (NONE as never), this.#loaded);
  }

  get #open(): ReadonlySet<string> {
    return this.#openOf(this.#expanded.get());
  }

  get #rows(): TreeNode[] {
    return this.#rowsOf(this.#nodes, this.#open);
  }

  /** The row of the tab stop. If its item is out of sight, that of the nearest ancestor in sight. */
  get #stop(): number {
    const places = this.#placesOf(this.#rows);
    for (let node = this.#active; node; node = node.parent) {
      if (places.has(node.item.value)) return places.get(node.item.value)!;
    }
    return places.get(this.value[0]!) ?? 0;
  }

  #setOpen(nodes: readonly TreeNode[], open: boolean): void {
    const values = nodes.filter(isBranch).map(({ item }) => item.value);
    const next = new Set(this.#open);
    for (const value of values) {
      if (this.#loads.get(value) === 'failed') this.#loads.delete(value);
      if (open) next.add(value);
      else next.delete(value);
    }
    if (next.size === this.#open.size) return;
    this.#expanded.set([...next]);
    this.orders.emit('expand', [...next]);
  }

  /** Starts to load an open lazy item, however it came to be open. */
  #load({ item, children }: TreeNode): void {
    const { load } = this.props;
    const { value } = item;
    if (!load || children || !item.lazy || !this.#open.has(value) || this.#loads.has(value)) return;
    this.send(act('load', () => this.#loads.set(value, 'loading')));
    const arrive = (items: readonly TreeItem[]): WidgetMsg => {
      if (!Array.isArray(items))
        throw new TypeError(`It gave ${show(items)}. Give an array, which may be empty.`);
      // Once it is kept, an answer that repeats a value would fail every render.
      flatten(this.props.items, new Map(this.#loaded).set(value, items));
      return act('loaded', () => {
        this.#loads.delete(value);
        this.#loaded = new Map(this.#loaded).set(value, items);
      });
    };
    const onError = (error: unknown): WidgetMsg => {
      warnOfBranch(value, error);
      return act('failed', () => this.#loads.set(value, 'failed'));
    };
    this.orders.perform(async (signal) => arrive(await load(item, signal)), {
      key: value,
      onError,
    });
  }

  #choose(values: readonly string[]): void {
    if (sameValue(values, this.value)) return;
    this.#value.set(values);
    this.orders.emit('change', values);
  }

  #pick(node: TreeNode, how: 'only' | 'toggle' | 'range'): void {
    const { selection } = this.props;
    const { value, disabled } = node.item;
    if (disabled || selection === 'none') return;
    if (selection === 'checks')
      return this.#choose(toggleCheck(this.#nodes, this.#chosenOf(this.value), node));
    if (selection === 'multiple' && how === 'range') {
      const places = this.#placesOf(this.#rows);
      const ends = [places.get(value)!, places.get(this.#anchor!) ?? places.get(value)!];
      return this.#choose(
        enabledValues(this.#rows.slice(Math.min(...ends), Math.max(...ends) + 1)),
      );
    }
    this.#anchor = this.#picked = value;
    if (selection === 'single' || how === 'only') return this.#choose([value]);
    const others = this.value.filter((each) => each !== value);
    this.#choose(others.length < this.value.length ? others : [...others, value]);
  }

  #focus(index: number): void {
    const node = this.#rows[index];
    if (!node) return;
    this.#active = node;
    this.#window.scrollTo(index);
    this.orders.afterRender(() =>
      this.#root.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus(),
    );
  }

  /** What a key does on the row at `at`, if anything. */
  #keyAction(event: KeyboardEvent, node: TreeNode, at: number): (() => void) | undefined {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const rows = this.#rows;
    const { value } = node.item;
    const isOpen = isBranch(node) && this.#open.has(value) && this.#loads.get(value) !== 'failed';
    const isMultiple = this.props.selection === 'multiple';
    const [inward, outward] = isRtl(event.currentTarget)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1 }[key];
    if (event.altKey && key.length > 1) return undefined;
    if (to !== undefined) {
      return () => {
        this.#focus(to);
        if (!shiftKey || !isMultiple || !rows[to]) this.#anchor = this.#active?.item.value;
        else {
          this.#anchor ??= value;
          this.#pick(rows[to], 'range');
        }
      };
    }
    if (key === inward)
      return () => (isOpen ? node.children && this.#focus(at + 1) : this.#setOpen([node], true));
    if (key === outward)
      return () =>
        isOpen ? this.#setOpen([node], false) : this.#focus(rows.indexOf(node.parent!));
    if (key === '*')
      return () =>
        this.#setOpen(
          rows.filter(({ parent }) => parent === node.parent),
          true,
        );
    if (key === 'Enter') return () => (this.#pick(node, 'only'), this.#activate(node));
    if (key === 'a' && (ctrlKey || metaKey) && isMultiple)
      return () => this.#choose(enabledValues(rows));
    if (this.#typeahead.takes(event))
      return () => this.#focus(this.#typeahead.find(event, this.#labelsOf(rows), at));
    if (key !== ' ') return undefined;
    return () => {
      this.#anchor = this.#picked ?? this.value.at(-1);
      this.#pick(node, shiftKey ? 'range' : 'toggle');
      this.#anchor = value;
    };
  }

  #activate({ item }: TreeNode): void {
    if (!item.disabled) this.orders.emit('activate', item.value);
  }

  #onClick(event: MouseEvent, node: TreeNode): WidgetMsg {
    const onArrow =
      (event.target as Element).closest(`.${parts.toggle.className}`) && isBranch(node);
    const { value } = node.item;
    return act('click', () => {
      const isOpen = this.#open.has(value) && this.#loads.get(value) !== 'failed';
      if (onArrow || this.props.selection === 'none') this.#setOpen([node], !isOpen);
      else
        this.#pick(
          node,
          event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only',
        );
      if (!onArrow && event.detail === 2) this.#activate(node);
    });
  }

  #row(node: TreeNode, at: number, isStop: boolean): Child<WidgetMsg> {
    const { selection } = this.props;
    const { value, label, icon, disabled } = node.item;
    const chosen = this.#chosenOf(this.value);
    const checked =
      selection === 'checks' ? this.#statesOf(this.#nodes, chosen).get(node) : undefined;
    const load = this.#loads.get(value);
    const arrow = load === 'loading' ? spinnerView() : isBranch(node) && glyph('M6 4l4 4l-4 4');
    const onKey = (event: KeyboardEvent): WidgetMsg | undefined => {
      const action = this.#keyAction(event, node, at);
      return action && (event.preventDefault(), act('key', action));
    };
    return this.#window
      .row(html.div(), at)
      .part(parts.item)
      .role('treeitem')
      .tabindex(isStop ? 0 : -1)
      .style(css().variable('--_level', Math.min(node.level, 50)))
      .aria('level', node.level)
      .aria('posinset', node.position)
      .aria('setsize', node.siblings)
      .aria('expanded', isBranch(node) ? this.#open.has(value) && load !== 'failed' : undefined)
      .aria(
        'selected',
        selection === 'single' || selection === 'multiple' ? chosen.has(value) : undefined,
      )
      .aria('checked', checked)
      .aria('disabled', disabled || undefined)
      .aria('busy', load === 'loading' || undefined)
      .on('keydown', onKey)
      .on('focus', () => act('focus', () => (this.#active = node)))
      .on('click', (event) => this.#onClick(event, node))
      .onRender(() => this.#load(node))
      .add(
        html.span().part(parts.toggle).add(arrow),
        checked !== undefined && checkMark(checked, disabled).part(parts.check),
        icon ? iconView(icon).part(parts.icon) : null,
        html.span().part(parts.label).add(label),
        load === 'failed' &&
          html
            .span()
            .part(parts.error)
            .role('alert')
            .add(' ', this.#language.strings('tree', treeStrings).failed),
      );
  }

  view(): Child<WidgetMsg> {
    const { label, selection, height } = this.props;
    const rows = this.#rows;
    const stop = this.#stop;
    this.#window.resize(rows.length);
    const drawn = each(
      this.#window.indexes(rows.length ? stop : -1),
      (at) => rows[at]!.item.value,
      (at) => this.#row(rows[at]!, at, at === stop),
    );
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .ref(this.#root)
      .onRender(holdFocus())
      .role('tree')
      .aria('label', label)
      .aria('multiselectable', selection === 'multiple' || selection === 'checks' || undefined)
      .style(css().maxBlockSize(height))
      .onMount(this.#language.follow)
      .add(this.#window.content().add(drawn));
  }
}

function enabledValues(nodes: readonly TreeNode[]): string[] {
  return nodes.filter(({ item }) => !item.disabled).map(({ item }) => item.value);
}
