import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder, type Part } from '@tansy/html';
import { warnOfLevel } from '#dev/elements';
import { hasContent } from '../../shared/base/has-content.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { headerBarParts as parts } from './header-bar.styles.js';

/** The props of a {@link HeaderBar}. */
export interface HeaderBarProps extends WidgetProps {
  /** The title, on one line. */
  heading?: Child;
  /** A quieter line under the heading. */
  subheading?: Child;
  /** The heading's rank in the page's outline. It does not change the look. */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Content before the heading, such as a logo or a back button. */
  leading?: Child;
  /** Content at the far end, such as actions. */
  trailing?: Child;
  /** Content after the heading, such as navigation, given with `.add()`. */
  children?: Child;
}

/** The bar at the top of a page or a panel: `HeaderBar.build().heading('Inbox').trailing(…)`. */
export class HeaderBar extends Widget<HeaderBarProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    heading: 'content',
    subheading: 'content',
    level: { kind: [1, 2, 3, 4, 5, 6], default: 1 },
    leading: 'content',
    trailing: 'content',
    children: 'content',
  } as const satisfies PropDeclarations<HeaderBarProps>;

  view(): Child {
    const { heading, subheading, level, leading, trailing, children, id } = this.props;
    const title = slot(parts.heading, heading, headingTag(level));
    const subtitle = slot(parts.subheading, subheading, html.p());
    return html
      .header()
      .part(parts.root)
      .id(id)
      .class(this.props.class)
      .add(
        slot(parts.leading, leading),
        (title || subtitle) && html.div().part(parts.titles).add(title, subtitle),
        slot(parts.content, children),
        slot(parts.trailing, trailing),
      );
  }
}

function slot(
  part: Part,
  content: Child,
  box: HtmlBuilder<'div' | 'p' | 'h1'> = html.div(),
): Child {
  return hasContent(content) ? box.part(part).add(content) : null;
}

function headingTag(level: HeaderBarProps['level']): HtmlBuilder<'h1'> {
  if (/^[1-6]$/.test(String(level))) return html[`h${level!}`]();
  warnOfLevel(level);
  return html.h1();
}
