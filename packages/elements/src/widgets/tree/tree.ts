import { type Child, css, html, ref } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { iconView } from '../../shared/icons/icon-view.js';
import { Language } from '../../i18n/language.js';
import { isRtl } from '../../shared/focus/arrow-keys.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { onLeave } from '../../shared/focus/on-leave.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { spinnerView } from '../../shared/icons/spinner-view.js';
import { checkMark } from '../../shared/toggles/checkbox-look.js';
import { eachRow } from '../../shared/base/each-row.js';
import { fold } from '../../shared/base/fold.js';
import { Typeahead } from '../../shared/listbox/typeahead.js';
import { lastResult } from '../../shared/base/last-result.js';
import { RowWindow } from '../../shared/windowing/row-window.js';
import { Branches } from './branches.js';
import { entryOf, isBranch, siblingAt, type TreeNode } from './nodes.js';
import { TreeSelection } from './selection.js';
import { type TreeEvents, type TreeProps, treeProps } from './tree.props.js';
import { filterStrings, treeStrings } from './tree.strings.js';
import { treeParts as parts } from './tree.styles.js';

const NONE: ReadonlySet<string> = /* @__PURE__ */ new Set();

/** All that a row shows. */
type Row = [
  value: string,
  node: TreeNode,
  at: number,
  isStop: boolean,
  expanded: boolean | undefined,
  selected: boolean | undefined,
  checked: boolean | 'mixed' | undefined,
  load: 'loading' | 'failed' | undefined,
  failure: string | false,
  ...rest: unknown[],
];

/** Items inside items, which open and close: `Tree.build().label('Files').items([…])`. */
export class Tree extends Widget<TreeProps, TreeEvents> {
  static parts = parts;
  static props = treeProps;
  static events = ['change', 'expand', 'activate'] as const;

  readonly #branches: Branches = new Branches(this, () => this.#selection.sweep());
  readonly #selection = new TreeSelection(this, this.#branches);
  readonly #language = new Language(this);
  readonly #window = new RowWindow(this);
  readonly #typeahead = new Typeahead();
  readonly #root = ref();
  /** The item with the focus. */
  #active: TreeNode | undefined;

  // A scroll renders again, and must not walk the whole tree each time.
  readonly #entryOf = lastResult(entryOf);
  readonly #labelsOf = lastResult((rows: readonly TreeNode[]) =>
    rows.map(({ item }) => fold(item.label)),
  );

  /** The chosen items. */
  get value(): readonly string[] {
    return this.#selection.value;
  }

  get #rows(): readonly TreeNode[] {
    return this.#branches.rows;
  }

  /** The row of the tab stop: the one with the focus, or else where the focus enters. */
  get #stop(): number {
    const { places } = this.#branches;
    const chosen = this.props.selection === 'none' ? NONE : this.#selection.chosen;
    const entry = (): TreeNode | undefined =>
      this.#entryOf(this.#rows, this.#branches.filtered.nodes, this.#selection.states ?? chosen);
    // An item that is gone gives way to a sibling, or else to its nearest ancestor in sight.
    for (let node = this.#active ?? entry(); node; node = node.parent) {
      const heir = places.has(node.item.value) ? node : siblingAt(this.#rows, node);
      if (heir) return places.get(heir.item.value)!;
    }
    return 0;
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

  #openSiblings({ parent }: TreeNode): void {
    this.#branches.setOpen(
      this.#rows.filter((row) => row.parent === parent),
      true,
    );
    // The new rows above may push the focus out of view.
    const follow = act('reveal', () => this.#window.scrollTo(this.#stop));
    this.orders.afterRender(() => this.send(follow));
  }

  /** What a key does on the row at `at`, if anything. */
  #keyAction(event: KeyboardEvent, node: TreeNode, at: number): (() => void) | undefined {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const rows = this.#rows;
    const { value } = node.item;
    const isOpen = this.#branches.isOpen(node);
    const isMultiple = this.props.selection === 'multiple';
    const [inward, outward] = isRtl(event.currentTarget)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1 }[key];
    // The browser goes back and forward by these.
    if ((event.altKey && key.length > 1) || (metaKey && /Left|Right/.test(key))) return undefined;
    if (to !== undefined) {
      return () => {
        this.#focus(to);
        if (!shiftKey || !isMultiple || !rows[to])
          this.#selection.anchor = this.#active?.item.value;
        else {
          this.#selection.anchor ??= value;
          this.#selection.pick(rows[to], 'range');
        }
      };
    }
    if (key === inward)
      return () =>
        isOpen ? node.children && this.#focus(at + 1) : this.#branches.setOpen([node], true);
    if (key === outward)
      return () =>
        isOpen ? this.#branches.setOpen([node], false) : this.#focus(rows.indexOf(node.parent!));
    if (key === '*') return () => this.#openSiblings(node);
    if (key === 'Enter') return () => (this.#selection.pick(node, 'only'), this.#activate(node));
    if (key === 'a' && (ctrlKey || metaKey) && isMultiple)
      return () => this.#selection.chooseRows(rows);
    if (this.#typeahead.takes(event))
      return () => this.#focus(this.#typeahead.find(event, this.#labelsOf(rows), at));
    if (key !== ' ') return undefined;
    return () => this.#selection.press(node, shiftKey);
  }

  #activate({ item }: TreeNode): void {
    if (!item.disabled) this.orders.emit('activate', item.value);
  }

  #onClick(event: MouseEvent, node: TreeNode): WidgetMsg {
    const onArrow =
      (event.target as Element).closest(`.${parts.toggle.className}`) && isBranch(node);
    return act('click', () => {
      const isOpen = this.#branches.isOpen(node);
      if (onArrow || this.props.selection === 'none') this.#branches.setOpen([node], !isOpen);
      else
        this.#selection.pick(
          node,
          event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only',
        );
      if (!onArrow && event.detail === 2) this.#activate(node);
    });
  }

  #rowOf(node: TreeNode, at: number, isStop: boolean): Row {
    const { selection } = this.props;
    const { value, label, icon, disabled } = node.item;
    const { chosen, states } = this.#selection;
    const load = this.#branches.loadOf(node);
    return [
      value,
      node,
      at,
      isStop,
      isBranch(node) ? this.#branches.isOpen(node) : undefined,
      selection === 'single' || selection === 'multiple' ? chosen.has(value) : undefined,
      states?.get(value),
      load,
      load === 'failed' && this.#language.strings('tree', treeStrings).failed,
      label,
      icon,
      disabled,
      // An open row starts to load when it is drawn.
      !this.props.load,
    ];
  }

  #viewRow([
    ,
    node,
    at,
    isStop,
    expanded,
    selected,
    checked,
    load,
    failure,
  ]: Row): Child<WidgetMsg> {
    const { label, icon, disabled } = node.item;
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
      .aria('expanded', expanded)
      .aria('selected', selected)
      .aria('checked', checked)
      .aria('disabled', disabled || undefined)
      .aria('busy', load === 'loading' || undefined)
      .on('keydown', onKey)
      .on('focus', () => act('focus', () => (this.#active = node)))
      .on('click', (event) => this.#onClick(event, node))
      .onRender(() => this.#branches.load(node))
      .add(
        html.span().part(parts.toggle).add(arrow),
        checked !== undefined && checkMark(checked, disabled).part(parts.check),
        icon ? iconView(icon).part(parts.icon) : null,
        html.span().part(parts.label).add(label),
        load === 'failed' && html.span().part(parts.error).role('alert').add(' ', failure),
      );
  }

  view(): Child<WidgetMsg> {
    const { label, selection, height, filter } = this.props;
    const rows = this.#rows;
    const stop = this.#stop;
    this.#window.resize(rows.length);
    const indexes = this.#window.indexes(rows.length ? stop : -1);
    const drawn = eachRow(
      indexes.map((at) => this.#rowOf(rows[at]!, at, at === stop)),
      (row) => this.#viewRow(row),
    );
    const tree = html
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
      .on(
        'focusout',
        onLeave(this.orders, () => (this.#active = undefined)),
      )
      .add(this.#window.content().add(drawn));
    const { noMatches } = this.#language.strings('filter', filterStrings);
    // A tree may hold only items, and a live region has to be on the page before its text is.
    const status = html.div().part(parts.status).role('status');
    return [
      tree,
      filter != null && status.add(this.#branches.filter && !rows.length ? noMatches : null),
    ];
  }
}
