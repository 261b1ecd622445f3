import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { iconView } from '../../shared/icons/icon-view.js';
import type { LocaleProps } from '../../i18n/language.js';
import { spoken } from '../../i18n/spoken.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { stringsFor } from '../../i18n/translations.js';
import { breadcrumbStrings } from './breadcrumb.strings.js';
import { breadcrumbParts as parts } from './breadcrumb.styles.js';

/** One place in a {@link Breadcrumb}. */
export interface BreadcrumbItem {
  readonly label: string;
  /** Its URL. Without one it is only text. */
  readonly href?: string;
}

/** The props of a {@link Breadcrumb}. */
export interface BreadcrumbProps extends WidgetProps, LocaleProps {
  /** The places, from the top down to the current page. */
  items: readonly BreadcrumbItem[];
  /** Names it for assistive technology. By default `Breadcrumb`. */
  label?: string;
}

/** The way from the top of a site to the current page: `Breadcrumb.build().items([…])`. */
export class Breadcrumb extends PlainView<BreadcrumbProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    items: 'object',
    label: 'string',
  } as const satisfies PropDeclarations<BreadcrumbProps>;

  view(): Child {
    const { items = [], label, locale } = this.props;
    const separator = iconView(glyph('M6 4l4 4l-4 4')).part(parts.separator);
    const places = items.map((item, index) => {
      const isLast = index === items.length - 1;
      const link = html
        .a()
        .part(parts.link)
        .href(item.href)
        .aria('current', isLast ? 'page' : undefined);
      return html
        .li()
        .part(parts.item)
        .add(link.add(item.label), !isLast && separator);
    });
    const nav = html
      .nav()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .onRender(holdFocus())
      .add(html.ol().part(parts.list).add(places));
    return spoken(
      nav,
      locale,
      (language) => label ?? stringsFor(language, 'breadcrumb', breadcrumbStrings).label,
    );
  }
}
