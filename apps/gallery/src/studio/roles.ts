import { Column, Combobox, Label, Select, token } from 'tansy-ui/elements';
import { css, html, px, rem } from 'tansy-ui/html';
import type { CustomTokens, RoleSource, TokenValue } from 'tansy-ui/themes';
import { type Source, type TokenTable, withTokens } from './draft.js';
import { type Imported, importOf, withSource } from './source.js';
import { PROPERTIES } from './token-editor.js';
import type { Work } from './work.js';

/** These make most of a look, so they are listed even if no token fills them. */
const MAIN = [
  ...[
    'accent',
    'canvas',
    'surface',
    'text',
    'textMuted',
    'border',
    'danger',
    'success',
    'warning',
  ].map((name) => `color.${name}`),
  'font.body',
  'radius.medium',
];

const styles = {
  option: css().display('flex').alignItems('center').gap(token.space[2]).minInlineSize(0),
  name: css().overflowWrap('anywhere'),
  swatch: css()
    .flex('none')
    .size(rem(1.125))
    .border(px(1), 'solid', token.color.borderStrong)
    .borderRadius(token.radius.small),
};

/** A colour, with its dark twin in the lower corner. */
function swatch(value: TokenValue | undefined) {
  const [light, dark = light] = [value ?? []].flat();
  const fill = `linear-gradient(135deg, ${light} 50%, ${dark} 50%)`;
  return html
    .span()
    .style(styles.swatch)
    .style(css().backgroundImage(light ? fill : 'none'));
}

function valuesIn(tree: CustomTokens, path = ''): [string, TokenValue][] {
  return Object.entries(tree).flatMap(([name, node]): [string, TokenValue][] =>
    typeof node === 'string' || Array.isArray(node)
      ? [[path + name, node as TokenValue]]
      : valuesIn(node as CustomTokens, `${path}${name}.`),
  );
}

/** The file's tokens by path, and for each group of roles those that could fill one. */
function choicesOf(theme: Imported) {
  const values = new Map(valuesIn(theme.custom));
  const lists = new Map<string, { value: string; label: string }[]>();
  const suits = (group: string, text: string): boolean =>
    CSS.supports(PROPERTIES[group]!, text) && (group === 'color') === CSS.supports('color', text);
  function optionsFor(group: string) {
    const paths = () => [
      ...new Set([...(group === 'color' ? theme.candidates : []), ...values.keys()]),
    ];
    if (!lists.has(group)) {
      const fitting = paths().filter((path) => suits(group, [values.get(path)!].flat()[0]!));
      lists.set(
        group,
        fitting.map((path) => ({ value: path, label: path })),
      );
    }
    return lists.get(group)!;
  }
  return { values, optionsFor };
}

const choices = new WeakMap<Imported, ReturnType<typeof choicesOf>>();

/** What filled each role of an imported theme, with a list of the file's tokens to change it. */
export function rolesPanel(work: Work, source: Source, refuse: (error: unknown) => void) {
  const theme = importOf(source);
  if (!choices.has(theme)) choices.set(theme, choicesOf(theme));
  const { values, optionsFor } = choices.get(theme)!;
  const roles: Record<string, RoleSource | undefined> = theme.roles;
  const filled = Object.keys(roles).filter((role) => roles[role]!.tokens.length);
  // Mapping the accent of a standard file would otherwise turn its guesses off.
  const isStated = ['brand', 'color.accent'].some((role) => roles[role]?.how === 'named');
  const guess = source.guess ?? (isStated ? undefined : true);

  function change(changes: Partial<Source>, [group, name]: string[] = []): void {
    const draft = work.draft.get();
    // A value that was typed under Tokens would hide the choice.
    const own = name ? withTokens(draft, group!, { [name]: undefined }) : draft;
    try {
      work.commit(withSource(own, { ...source, guess, ...changes }));
    } catch (error) {
      refuse(error);
    }
  }

  function roleField(role: string) {
    const [group, name] = (role === 'brand' ? ['color', 'accent'] : role.split('.')) as [
      string,
      string,
    ];
    const {
      how,
      tokens = [],
      reason = 'No token fills it, so it has its default.',
    } = roles[role] ?? {};
    const mark = (path: string) => group === 'color' && swatch(values.get(path));
    const caption = [
      group === 'color' && swatch((theme.tokens as TokenTable)[group]![name]),
      Label.build().muted().size('small').text(reason),
    ];
    return Column.build()
      .gap(1)
      .add(
        Combobox.build()
          .label(role)
          .size('small')
          .options(optionsFor(group))
          .value(tokens[0] ?? null)
          .valueLabel((path) => path)
          .placeholder(how === 'derived' ? 'Derived' : 'Default')
          .clearable(how === 'mapped')
          .optionView(({ value }) =>
            html
              .span()
              .style(styles.option)
              .add(mark(value), html.span().style(styles.name).add(value)),
          )
          .on('change', (path) =>
            change({ roles: { ...source.roles, [role]: path ?? undefined } }, role.split('.')),
          ),
        html.div().style(styles.option).add(caption),
      )
      .key(role);
  }

  const contextFields = Object.entries(theme.contexts).flatMap(([name, { all, chosen }]) => {
    const [light, dark] = chosen;
    const isPair = light !== dark || all.some((each) => /dark|night/i.test(each));
    const select = (label: string, value: string, pair: (next: string) => [string, string]) =>
      Select.build()
        .label(label)
        .size('small')
        .options([...new Set(all)].map((each) => ({ value: each, label: each })))
        .value(value)
        .on('change', (next) =>
          change({ context: { ...source.context, [name]: pair(next ?? value) } }),
        );
    return isPair
      ? [
          select(`${name}, light`, light, (next) => [next, dark]),
          select(`${name}, dark`, dark, (next) => [light, next]),
        ]
      : [select(name, light, (next) => [next, next])];
  });

  return Column.build()
    .gap(4)
    .styles({ root: css().variable('--tansy-field-width', '100%') })
    .add(
      contextFields,
      [...new Set([...(roles.brand ? ['brand'] : []), ...MAIN, ...filled])].map(roleField),
      theme.warnings.slice(0, 20).map((text) => Label.build().muted().size('small').text(text)),
    );
}
