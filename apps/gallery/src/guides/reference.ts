import { Badge, token } from 'tansy-ui/elements';
import { css, html, presets, rem } from 'tansy-ui/html';
import { card } from '../code/code-block.js';
import { highlight } from '../code/highlight.js';
import type { Page } from '../pages/page.js';
import { lead, paragraph, section, subheading, title } from '../pages/typography.js';
import { hrefOf, slugOf } from '../router.js';
import { ring } from '../shell/shell.styles.js';
import type { Exported } from '../widget-page/api.js';
import { membersTable, shortened } from '../widget-page/tables.js';

const MAX_MEMBERS = 40;
const signature = card
  .padding(token.space[3], token.space[4])
  .background(token.color.sunken)
  .fontFamily(token.font.mono)
  .fontSize(token.fontSize[2])
  .whiteSpace('pre-wrap')
  .overflowWrap('anywhere');

const link = html
  .a()
  .style(
    css()
      .color(token.color.accentText)
      .textDecoration('none')
      .hover(css().textDecoration('underline'))
      .focusVisible(ring),
  );
const pageLink = link.style(
  css().marginInlineStart('auto').fontSize(token.fontSize[3]).fontWeight(token.fontWeight.regular),
);
const names = css()
  .margin(token.space[3], 0, 0)
  .padding(0)
  .listStyle('none')
  .columnWidth(rem(10))
  .fontFamily(token.font.mono)
  .fontSize(token.fontSize[2])
  .overflowWrap('anywhere')
  .selector('a', css().display('block').minBlockSize(rem(1.5)));

const idOf = ({ kind, name }: Exported) => slugOf(`${kind} ${name}`);

/** Links to each export, where there are more than a screen holds. */
function index(path: string, all: Exported[]) {
  const item = (each: Exported) =>
    html.li().add(link.href(hrefOf(path, idOf(each))).add(each.name));
  return all.length > 5 && html.ul().translate('no').style(names).add(all.map(item));
}

function entry(exported: Exported) {
  const { name, kind, doc, signature: text, members = [], page } = exported;
  // A widget's page has its props, and a style has a method for every CSS property.
  const listed = name.endsWith('Props')
    ? []
    : members.filter((member) => members.length <= MAX_MEMBERS || member.doc).slice(0, MAX_MEMBERS);
  return [
    subheading
      .id(idOf(exported))
      .style(presets.row().gap(token.space[2]).overflowWrap('anywhere'))
      .add(name, Badge.build().text(kind), page && pageLink.href(hrefOf(page)).add('Examples')),
    paragraph(doc),
    html
      .div()
      .dir('ltr')
      .translate('no')
      .style(signature)
      .add(highlight(shortened(text))),
    listed.length > 0 &&
      membersTable('Member', listed).style(css().marginBlockStart(token.space[2])),
  ];
}

/** All that one entry point exports, as read from the source. */
export function referencePage({ name, exports }: { name: string; exports: Exported[] }): Page {
  const path = `api/${name.replace('tansy-ui/', '').replaceAll('/', '-')}`;
  const isType = ({ kind }: Exported) => kind === 'type' || kind === 'interface';
  const groups = Object.entries({
    Values: exports.filter((each) => !isType(each)),
    Types: exports.filter(isType),
  }).filter(([, all]) => all.length);
  return {
    sections: groups.map(([heading]) => heading),
    view: () => [
      title.style(css().overflowWrap('anywhere')).add(name),
      lead('Every export, read from the source.'),
      groups.map(([heading, all]) => [section(path, heading), index(path, all), all.map(entry)]),
    ],
  };
}
