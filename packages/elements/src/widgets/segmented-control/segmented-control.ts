import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import type { Child } from '@tansy/html';
import type { Message, Sent } from '@tansy/html/internal';
import { ChoiceGroup, oneOf } from '../../shared/toggles/choice-group.js';
import { checkedChoices, type Choice } from '../../shared/toggles/choice.js';
import { type OneChoiceProps, oneChoiceProps } from '../../shared/toggles/choosing.props.js';
import { optionRow } from '../../shared/toggles/option-row.js';
import { type IconSource, iconView } from '../../shared/icons/icon-view.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { segmentedControlParts } from './segmented-control.styles.js';

/** One option of a SegmentedControl. */
interface Segment<Value = string> extends Choice<Value> {
  /** An icon before the label. */
  readonly icon?: IconSource;
  /** Shows the icon alone. The label still names the segment. */
  readonly labelHidden?: boolean;
}

/** The props of a SegmentedControl. */
export interface SegmentedControlProps<Value = string> extends OneChoiceProps<Value> {
  /** The segments, each with a `value` and a `label`, and perhaps an `icon`. */
  options: readonly Segment<Value>[];
}

/** The events of a SegmentedControl. */
export interface SegmentedControlEvents<Value = string> {
  /** The user chose another segment. Only a form's reset gives `null`. */
  change: Value | null;
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type SegmentedControlOf<Value> = typeof SegmentedControl<Value> & object;

/** A row of short options, as high as a button, of which one is chosen. */
export class SegmentedControl<Value = string> extends Widget<
  SegmentedControlProps<Value>,
  SegmentedControlEvents<Value>
> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = segmentedControlParts;
  static props = { ...oneChoiceProps } as const satisfies PropDeclarations<SegmentedControlProps>;
  static events = ['change'] as const;

  /** Starts a props builder. `Value` is the type of its options' values. */
  static override build<Value = string>(): PropsBuilder<
    SegmentedControlOf<Value>,
    never,
    'label' | 'options'
  >;
  /** Starts a props builder for a routed child. */
  static override build<Value = string, const Parent extends Message = WidgetMsg>(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<SegmentedControlOf<Value>, Sent<Parent>, 'label' | 'options', true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #group: ChoiceGroup<Value | null> = new ChoiceGroup(
    this,
    segmentedControlParts,
    oneOf<Value>(),
  );

  /** The chosen value, or `null` if there is none. */
  get value(): Value | null {
    return this.#group.value;
  }

  view(): Child<WidgetMsg> {
    const group = this.#group;
    const segments = checkedChoices('SegmentedControl', this.props.options, group.keyOf).map(
      (option: Segment<Value>, index) => {
        const input = group.input(option, index, group.has(option.value), () => option.value);
        const { icon, labelHidden, label, hint } = option;
        const row = optionRow(
          segmentedControlParts,
          group,
          option,
          index,
          input.title(hint ?? (labelHidden ? label : undefined)),
        );
        return row
          .dataset('labelHidden', labelHidden ? '' : undefined)
          .add(icon ? iconView(icon).part(segmentedControlParts.optionIcon) : null);
      },
    );
    return group.view(segments);
  }
}
