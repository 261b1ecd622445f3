import type { PropDeclarations } from '@tansy/core';
import { fromWriter } from '@tansy/core/internal';
import { type Child, each, html } from '@tansy/html';
import { Language, type LocaleProps } from '../../i18n/language.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { build, type BuildOptions } from './build.js';
import { type Block, MarkdownReader, MAX_DEPTH, MAX_LENGTH } from '../../shared/markdown/parse.js';
import { footnotesStrings, markdownStrings } from '../../shared/markdown/markdown.strings.js';
import { markdownParts as parts } from './markdown.styles.js';

/** The props of a {@link Markdown}. */
export interface MarkdownProps extends WidgetProps, LocaleProps, BuildOptions {
  /** The text: CommonMark, with GitHub's tables, task lists, strikethrough, bare links and footnotes. */
  source: string;
}

/** Shows Markdown. Raw HTML stays text, and script URLs are dropped: `Markdown.build().source('# Hello')`. */
export class Markdown extends Widget<MarkdownProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    source: 'string',
    level: [1, 2, 3, 4, 5, 6],
    headingId: 'object',
    resolveUrl: 'object',
    codeView: 'object',
  } as const satisfies PropDeclarations<MarkdownProps>;

  readonly #reader = new MarkdownReader();
  readonly #id = uniqueId();
  readonly #language = new Language(this);

  #content(): Child {
    const { source, level, headingId, resolveUrl, codeView } = this.props;
    const strings = this.#language.strings('footnotes', footnotesStrings);
    const blocks = this.#reader.read(String(source ?? ''), this.#id, strings);
    if (typeof blocks === 'string') {
      const limit = (blocks === 'tooLong' ? MAX_LENGTH : MAX_DEPTH).toLocaleString(
        this.#language.locale,
      );
      return html
        .p()
        .part(parts.error)
        .role('alert')
        .add(this.#language.strings('markdown', markdownStrings)[blocks](limit));
    }
    const options = {
      level,
      headingId,
      resolveUrl,
      codeView:
        codeView &&
        ((code: string, language: string) => fromWriter(this, codeView(code, language))),
    };
    const counts = new Map<string, number>();
    const keyOf = ({ source: text }: Block): string => {
      const count = counts.get(text) ?? 0;
      counts.set(text, count + 1);
      return count ? `${text}\0${count}` : text;
    };
    const keys = blocks.map(keyOf);
    const watched = [level, headingId, resolveUrl, codeView];
    return each(
      blocks,
      (_, index) => keys[index],
      (block) => build(block.tokens, options)[0],
      { watch: () => watched },
    );
  }

  view(): Child {
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .onMount(this.#language.follow)
      .add(this.#content());
  }
}
