import { byRole, click, expect, press, show } from '@tansy/tools/testing';
import { Pagination } from 'tansy-ui/elements';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';
import { pageList } from './page-list.js';

const pagination = Pagination.build()
  .count(20)
  .locale('en')
  .on('change', (page) => page);
const looks = (name) => pagination.label(name).page(9);
const current = () => document.querySelector('[aria-current]').textContent;

describe('Pagination', () => {
  it('offers the ends and the neighbours in a constant length, and hides no lone page', () => {
    for (let count = 1; count < 15; count++) {
      for (let page = 1; page <= count; page++) {
        const list = pageList(page, count, 1);
        expect(list).to.have.length(Math.min(count, 7));
        expect(list).to.include.members([
          1,
          Math.max(1, page - 1),
          page,
          Math.min(count, page + 1),
          count,
        ]);
        list.forEach(
          (number, at) => number < 0 && expect(list[at + 1] - list[at - 1]).to.be.above(2),
        );
      }
    }
  });

  it('has square buttons, which narrow to stay on one line of a phone', () => {
    const { container } = show(() => pagination.defaultPage(10));
    const box = (name) => byRole('button', name).getBoundingClientRect();
    expect(box('Page 10').width).to.equal(box('Page 10').height);
    container.style.width = '280px';
    expect(box('Next page').top).to.equal(box('Previous page').top);
    expect(box('Next page').width).to.be.at.least(24);
  });

  it('keeps the focus as the pages shift, and at the end', async () => {
    const { messages } = show(() => pagination.defaultPage(16));
    await click(byRole('button', 'Page 17'));
    expect(document.activeElement.ariaCurrent).to.equal('page');
    byRole('button', 'Next page').focus();
    await press('Enter', 'Enter', 'Enter', 'Enter');
    expect([messages, document.activeElement.ariaDisabled]).to.eql([[17, 18, 19, 20], 'true']);
  });

  it('stays where a parent keeps it, within its count', async () => {
    const { messages } = show(() => pagination.page(99));
    await click(byRole('button', 'Previous page'));
    expect([messages, current()]).to.eql([[19], '20']);
  });

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(looks)).to.eql([]));
});
