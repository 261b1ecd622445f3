// What is rendered, by name. react.test.js copies the widgets' samples into ./elements, and lists them in ./samples.js.
import { StrictMode, useEffect, useId } from 'react';
import * as ui from 'tansy-ui/react';
import { Booking } from './booking.jsx';
import { samples } from './samples.js';

// The samples' content is builders, and here it should be React's.
const NODES = {
  children: (
    <>
      <p>Text</p>
      <ui.Button>One</ui.Button>
    </>
  ),
  trigger: <ui.Button>Open</ui.Button>,
};

function Note() {
  const id = useId();
  return (
    <>
      <input id={id} data-note={id} aria-label="Note" />
      <ui.Button onClick={() => (document.getElementById(id).value = 'Found')}>Find</ui.Button>
    </>
  );
}

const withId = (
  <ui.Card heading="Outer" footer={<Note />}>
    <Note />
    <ui.Tabs label="Inner" items={[{ value: 'a', label: 'A', content: <Note /> }]} />
    <ui.Callout>
      <Note />
    </ui.Callout>
  </ui.Card>
);

function sampleOf(name) {
  const Widget = Reflect.get(ui, name);
  const { props } = samples[name];
  const nodes = Object.entries(NODES).filter(([prop]) => typeof props[prop] === 'object');
  return <Widget {...props} {...Object.fromEntries(nodes)} />;
}

export const widgets = Object.keys(ui).filter((name) => name !== 'TansyProvider');
const OTHERS = { booking: <Booking />, useId: withId };

function Case({ name, onShown }) {
  useEffect(() => onShown?.(), [onShown]);
  return OTHERS[name] ?? sampleOf(name);
}

export const App = (props) => (
  <StrictMode>
    <ui.TansyProvider locale="en-US">
      <Case {...props} />
    </ui.TansyProvider>
  </StrictMode>
);
