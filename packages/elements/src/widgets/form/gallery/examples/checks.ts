import { atom, component } from 'tansy-ui/core';
import { Button, createForm, Entry, Form, Label, Row } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

/** Stands in for a server. */
const later = <Answer>(answer: Answer) =>
  new Promise<Answer>((resolve) => setTimeout(resolve, 500, answer));

export default component(function SignUp() {
  const done = atom('');
  const form = createForm({
    initial: { name: '', email: '' },
    checks: {
      name: (name) => later(name === 'tansy' ? 'That name is taken.' : undefined),
    },
    onSubmit: ({ email }) =>
      later({
        fields: email.endsWith('@example.com')
          ? { email: 'We cannot write to that address.' }
          : {},
      }),
  });

  return () =>
    Form.of(form)
      .on('submit', ({ name }) => done.set(`Welcome, ${name}.`))
      .add(
        Entry.build().label('User name').required().bind(form.field('name')),
        Entry.build()
          .label('Email')
          .type('email')
          .required()
          .bind(form.field('email')),
        Row.build()
          .gap(3)
          .align('center')
          .add(
            Button.build()
              .label('Sign up')
              .type('submit')
              .loading(form.pending.get()),
            html.output().add(Label.build().muted().text(done.get())),
          ),
      );
});
