import { allByRole, byRole, expect, run, show, until } from '@tansy/tools/testing';
import { addTranslations, Pagination, ProgressBar, SpinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const LOCALES = ['de', 'fr', 'es', 'pt', 'ja', 'zh', 'ar'];
const load = async (locale) => (await import(`../locales/${locale}.ts`)).default;
const pages = Pagination.build().count(1);
const names = () => allByRole('navigation').map((each) => each.ariaLabel);

describe('the strings of widgets', () => {
  it('are English until a language is added, and then follow locale or the nearest lang', async () => {
    const { container } = show(() =>
      html.div().lang('de-AT').add(pages, pages.locale('ja'), html.p().lang('tlh').add(pages)),
    );
    expect(names()).to.eql(['Pages', 'Pages', 'Pages']);
    addTranslations(...(await Promise.all(['de', 'ja', 'es'].map(load))));
    await Promise.resolve();
    expect(names()).to.eql(['Seiten', 'ページ', 'Pages']);
    container.firstElementChild.lang = 'es';
    await until(() => names()[0] === 'Páginas');
  });

  for (const [Class, props] of [
    [Pagination, { count: 3 }],
    [ProgressBar, { label: 'Upload', value: 0.5 }],
  ]) {
    it(`are refused by ${Class.name} for a locale that is no language tag`, () => {
      const errors = [];
      run(Class, { props: { ...props, locale: 'en_US' }, onError: (error) => errors.push(error) });
      expect(errors.map(({ message }) => message)).to.eql([
        `${Class.name}: locale ("en_US") is no language tag. Write it like "en-US".`,
      ]);
    });
  }

  it('can be changed one by one, the more specific language winning', async () => {
    addTranslations(
      { locale: 'fr-CA', strings: { spinEntry: { increment: () => 'Plus' } } },
      await load('fr'),
    );
    show(() => SpinEntry.build().label('X').locale('fr-ca'));
    expect([byRole('button', 'Plus'), byRole('button', 'Diminuer X')]).to.have.length(2);
    expect(() => addTranslations('de')).to.throw('"de" is no translation');
  });

  for (const locale of LOCALES) {
    it(`in ${locale} use every value that they are given`, async () => {
      const entries = Object.values((await load(locale)).strings).flatMap(Object.entries);
      const dropped = entries.filter(([, entry]) => {
        const values = Array.from(
          { length: typeof entry === 'function' ? entry.length : 0 },
          (_, at) => `<${at}>`,
        );
        // A count may come twice, as a number for the plural and as text.
        return values
          .slice(/^\(?_/.test(String(entry)) ? 1 : 0)
          .some((value) => !entry(...values).includes(value));
      });
      expect([entries.length > 100, dropped]).to.eql([true, []]);
    });
  }
});
