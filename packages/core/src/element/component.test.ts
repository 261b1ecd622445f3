import { allByRole, byRole, click, expect, run, show, until } from '@tansy/tools/testing';
import { atom, component, context, effect, Element } from 'tansy-ui/core';
import { each, html, ref } from 'tansy-ui/html';

const log = [];
const Counter = component(function Tally(props, orders) {
  const count = atom(props.start ?? 0);
  orders.onDispose(() => log.push(`end ${props.start}`));
  const add = () => {
    count.update((n) => n + 1);
    orders.emit('change', count.get());
  };
  return () => html.button().on('click', add).add(count.get());
});
const counts = () => allByRole('button').map((button) => button.textContent);

describe('component', () => {
  beforeEach(() => (log.length = 0));

  it('has a state of its own in each of five places, and emits events', async () => {
    const counter = Counter.build().on('change', (count) => count);
    const { messages } = show(() => Array(5).fill(counter));
    for (const index of [1, 3, 3]) await click(allByRole('button')[index]);
    expect(counts()).to.eql(['0', '1', '0', '2', '0']);
    expect(messages).to.eql([1, 1, 2]);
  });

  it('keeps its state in loops and conditions, and cleans up on leaving', async () => {
    let [first, keys] = [false, [10, 20, 30]];
    const row = (key) => Counter.build().start(key);
    const { rerender } = show(() => [first && row(1), each(keys, (key) => key, row)]);
    await click(byRole('button', '30'));
    [first, keys] = [true, [30, 10]];
    rerender();
    expect([counts(), log]).to.eql([['1', '31', '10'], ['end 20']]);
  });

  it('runs once, sees new props and children, and follows each prop apart', async () => {
    const Card = component((props) => {
      log.push('set-up');
      effect(() => void log.push(props.id));
      return () => html.p().add(props.id, { ...props }.children);
    });
    let [id, text] = [1, 'a'];
    const button = html.button().on('click', () => 'from content');
    const app = show(() => Card.build().id(id).add(button.add(text)));
    text = 'b';
    app.rerender();
    id = 2;
    app.rerender();
    await click(byRole('button'));
    expect([app.container.textContent, log]).to.eql(['2b', ['set-up', 1, 2]]);
    expect(app.messages).to.eql(['from content']);
  });

  it('takes functions as the messages of its orders', async () => {
    const Late = component((_, orders) => {
      const text = atom('');
      orders.after(1, () => text.set('late'));
      return text.get;
    });
    const { container } = run(Late);
    await until(() => container.textContent);
    expect(container.textContent).to.equal('late');
  });

  it('has refs, onMount with its clean-up, and onRender', () => {
    const box = ref();
    const text = atom('a');
    const Box = component(
      () => () =>
        html
          .p()
          .ref(box)
          .onMount((node) => (log.push(node.isConnected), () => log.push('gone')))
          .onRender((node) => log.push(node.textContent))
          .add(text.get()),
    );
    const app = run(Box);
    expect(box.current.localName).to.equal('p');
    text.set('b');
    app.flush();
    app.dispose();
    expect([log, box.current]).to.eql([[true, 'a', 'b', 'gone'], undefined]);
  });

  it('explains a missing view function and a plain message', () => {
    const onError = (error, name) => log.push(`${name}: ${error.message}`);
    run(
      component(() => html.p()),
      { onError },
    );
    run(Counter, { onError }).send('add');
    expect(log[0]).to.match(/^Component: .*return \(\) =>/);
    expect(log[1]).to.match(/^Tally: .*"add", but has no update/);
  });
});

describe('context', () => {
  const language = context('en');
  const Word = component((_, orders) => () => language.get(orders));
  class Provider extends Element {
    provided = this.props.value && language.provide(this.orders, this.props.value);
    held = Word.build().init(this.orders);
    update = (value) => language.provide(this.orders, value);
    view = () => [this.held, '(', this.props.children, ')'];
  }

  it('reaches held children and content from the nearest provider, or else has its default', () => {
    const inside = (value, ...children) => Provider.build().value(value).add(children);
    const word = Word.build();
    const { container } = show(() => [word, inside('de', word, inside('fr', word))]);
    expect(container.textContent).to.equal('ende(defr(fr))');
  });

  it('renders its readers, and not what lies between, when a value comes or changes', () => {
    let renders = 0;
    const Between = component(() => () => (renders++, Word.build()));
    const app = run(Provider, { props: { children: Between.build() } });
    const shown = ['de', 'fr'].map(
      (value) => (app.send(value), app.flush(), app.container.textContent),
    );
    expect([shown, renders]).to.eql([['de(de)', 'fr(fr)'], 1]);
  });
});
