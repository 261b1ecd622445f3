import type { Child } from '@tansy/html';
import type { FieldProps as ControlProps } from '../../shared/control/field.props.js';
import { widgetProps } from '../../shared/base/widget.js';

/** The props that a Field and a Fieldset share. */
export interface LabelledProps extends Pick<
  ControlProps<unknown>,
  'id' | 'class' | 'label' | 'labelHidden' | 'hint' | 'error'
> {
  /** A field of a Form, whose error it shows. It does not touch the value. */
  bind?: ControlProps<unknown>['bind'];
  /** What it labels, given with `.add()`. */
  children?: Child;
}

/** The kinds of {@link LabelledProps}. */
export const labelledProps = {
  ...widgetProps,
  label: 'string',
  labelHidden: 'boolean',
  hint: 'content',
  error: 'content',
  bind: 'object',
  children: 'content',
} as const;
