import {
  Button,
  Callout,
  Column,
  Flexbox,
  Label,
  Row,
  SegmentedControl,
  token,
} from 'tansy-ui/elements';
import { css, html, presets, px, rem } from 'tansy-ui/html';
import { auditTheme, type ContrastCheck } from 'tansy-ui/themes';
import { type Draft, themeOf, withTokens } from './draft.js';
import type { Work } from './work.js';

const MAX_SHOWN = 30;
const MAX_FIXES = 100;
const levels = (['AA', 'AAA'] as const).map((value) => ({ value, label: value }));
const chip = presets
  .center()
  .flex('none')
  .size(rem(2.25), rem(1.75))
  .border(px(1), 'solid', token.color.border)
  .borderRadius(token.radius.small);

/** The studio changes tokens, so it cannot mend a colour that a shared part sets. */
const isFixable = ({ status, foreground }: ContrastCheck): boolean =>
  status === 'fail' && !foreground.part;

function fixed(draft: Draft, check: ContrastCheck): Draft {
  return check.status === 'fail'
    ? withTokens(draft, 'color', { [check.fix.token]: check.fix.value })
    : draft;
}

/** One fix at a time, since each may settle other pairs. */
function allFixed(draft: Draft, level: 'AA' | 'AAA'): Draft {
  for (let count = 0; count < MAX_FIXES; count++) {
    const next = auditTheme(themeOf(draft), { level }).find(isFixable);
    if (!next) break;
    draft = fixed(draft, next);
  }
  return draft;
}

function finding({ draft, commit }: Work, check: ContrastCheck) {
  const { foreground, background, scheme, needed } = check;
  const place = foreground.part ? `, in shared.${foreground.part}` : '';
  const name = `${foreground.token} on ${background.token}, ${scheme}${place}`;
  // A bar and not a letter: it is a picture of the pair, and not text to be read.
  const sample = html
    .span()
    .style(chip.background(background.color))
    .add(
      html
        .span()
        .style(css().size(rem(1.125), px(5)).borderRadius(px(3)).background(foreground.color)),
    );
  const waiver = 'waiver' in check ? `. Waived: ${check.waiver}` : '';
  const detail =
    check.status === 'unknown'
      ? check.reason
      : `${check.ratio}:1, and it needs ${needed}:1${waiver}`;
  const text = Column.build().add(
    Label.build().size('small').weight('medium').text(name),
    Label.build().size('small').muted().text(detail),
  );
  const fix = Button.build()
    .label('Fix')
    .trailing(html.span().style(presets.visuallyHidden()).add(name))
    .size('small')
    .variant('soft')
    .styles({ root: css().gap(0) })
    .on('click', () => void commit(fixed(draft.get(), check)));
  return Row.build()
    .key(foreground.part ? JSON.stringify(check) : name)
    .gap(2)
    .align('center')
    .add(sample, Flexbox.item(text).grow(1), isFixable(check) && fix);
}

/** The pairs of colours that lack contrast, each with a button that mends it. */
export function contrastReport(work: Work) {
  const findings = work.findings.get();
  const level = work.level.get() ?? 'AA';
  const waived = work.checks.get().filter((check) => 'waiver' in check);
  const fixAll = Button.build()
    .label('Fix all')
    .size('small')
    .disabled(!findings.some(isFixable))
    .on('click', () => void work.commit(allFixed(work.draft.get(), level)));
  return Column.build()
    .gap(3)
    .add(
      Row.build()
        .justify('space-between')
        .align('center')
        .add(
          SegmentedControl.build<'AA' | 'AAA'>()
            .label('WCAG level')
            .labelHidden()
            .size('small')
            .options(levels)
            .bind(work.level),
          fixAll,
        ),
      !findings.length &&
        Callout.build()
          .tone('success')
          .add(
            `Every pair ${waived.length ? 'that is not waived ' : ''}meets ${level}, in light and in dark.`,
          ),
      findings.slice(0, MAX_SHOWN).map((check) => finding(work, check)),
      findings.length > MAX_SHOWN &&
        Label.build()
          .muted()
          .text(`And ${findings.length - MAX_SHOWN} more.`),
      waived.slice(0, MAX_SHOWN).map((check) => finding(work, check)),
    );
}
